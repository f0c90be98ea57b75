import { LIMITS } from '../basics/limits';
import { Malformed } from './malformed';
import { decodeReferences } from './references';
import type { XmlAttribute } from './tree';

export interface StartTag {
  readonly name: string;
  readonly attributes: XmlAttribute[];
  readonly end: number;
  readonly empty: boolean;
}

export const CURLY_QUOTES = '“”„‘’';

const NAME = /[A-Za-z_:\xc0-\u1fff\u2070-\u218f\u2c00-\ud7ff][\w:.\-\xb7\xc0-\u1fff\u2070-\u218f\u2c00-\ud7ff]*/y;
const NEEDS_DECODING = /[<&\t\r\n]/;

/** Where the XML name at `offset` stops; `offset` itself when none starts there. */
export function nameEnd(text: string, offset: number): number {
  NAME.lastIndex = offset;
  return NAME.test(text) ? NAME.lastIndex : offset;
}

export function skipSpace(text: string, offset: number): number {
  for (;;) {
    const code = text.charCodeAt(offset);
    if (code !== 32 && code !== 10 && code !== 9 && code !== 13) return offset;
    offset++;
  }
}

/** Reads the tag whose `<` is at `start`. */
export function readStartTag(text: string, start: number, entities: ReadonlySet<string>): StartTag {
  let offset = nameEnd(text, start + 1);
  const name = text.slice(start + 1, offset);
  if (!name) throw new Malformed('A tag name must follow <', start);

  const attributes: XmlAttribute[] = [];
  for (;;) {
    const next = skipSpace(text, offset);
    const empty = text[next] === '/' && text[next + 1] === '>';
    // A grown array has room for 16 more, which the garbage collector would copy with every tag. A slice has none.
    if (empty || text[next] === '>')
      return { name, attributes: attributes.slice(), end: next + (empty ? 2 : 1), empty };
    if (next === text.length || text[next] === '<') throw new Malformed(`The tag <${name} lacks its >`, start, offset);

    const attribute = readAttribute(text, next, entities);
    if (next === offset) throw new Malformed(`A space must come before ${attribute.name}`, next, attribute.end);
    attributes.push(attribute);
    refuseRepeat(attributes, attribute);
    offset = attribute.end;
  }
}

function refuseRepeat(attributes: readonly XmlAttribute[], { name, start, end }: XmlAttribute): void {
  if (attributes.length > LIMITS.xmlAttributes) {
    throw new Malformed(`The tag is past the limit of ${LIMITS.xmlAttributes} attributes`, start, end);
  }
  for (let index = 0; index < attributes.length - 1; index++) {
    if (attributes[index]!.name === name) throw new Malformed(`The attribute ${name} is given twice`, start, end);
  }
}

function readAttribute(text: string, start: number, entities: ReadonlySet<string>): XmlAttribute {
  const name = text.slice(start, nameEnd(text, start));
  if (!name) throw new Malformed(`Expected an attribute, > or />, but found ${describe(text[start]!)}`, start);

  const equals = skipSpace(text, start + name.length);
  if (text[equals] !== '=') throw new Malformed(`The attribute ${name} lacks its =`, start, start + name.length);

  const opening = skipSpace(text, equals + 1);
  const quote = text[opening];
  if (quote !== '"' && quote !== "'") {
    if (quote && CURLY_QUOTES.includes(quote)) throw curlyQuote(name, opening);
    throw new Malformed(`The value of ${name} must start with a quote`, opening);
  }

  const valueStart = opening + 1;
  const closing = text.indexOf(quote, valueStart);
  let value = text.slice(valueStart, closing < 0 ? undefined : closing);
  const ranOn = closing < 0 || (value.endsWith('=') && /[^\s/>]/.test(text[closing + 1] ?? ''));
  if (ranOn || NEEDS_DECODING.test(value)) {
    if (ranOn || value.includes('<')) throw unclosedValue(name, value, valueStart);
    value = decodeReferences(value.replace(/[\t\r\n]/g, ' '), valueStart, entities);
  }
  return { name, value, start, valueStart, end: closing + 1 };
}

function unclosedValue(name: string, value: string, valueStart: number): Malformed {
  const curly = value.search(new RegExp(`[${CURLY_QUOTES}<]`));
  if (curly >= 0 && value[curly] !== '<') return curlyQuote(name, valueStart + curly);
  return new Malformed(`The value of ${name} lacks its closing quote, or holds a < that must be &lt;`, valueStart - 1);
}

function curlyQuote(name: string, offset: number): Malformed {
  return new Malformed(`The value of ${name} has a curly quote, as pasted from a PDF; XML needs straight ones`, offset);
}

function describe(character: string): string {
  return character === '\xa0' ? 'a no-break space' : character;
}

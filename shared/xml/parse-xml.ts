// XML as syntax: a strict reader that keeps every offset, and edits that change only the characters concerned.

import { LIMITS } from '../basics/limits';
import { LineIndex } from '../text/lines';
import type { Span } from '../text/text-edit';
import { checkDeclaration } from './declaration';
import { Malformed } from './malformed';
import { decodeReferences, FORBIDDEN_CHARACTER } from './references';
import { nameEnd, readStartTag, skipSpace } from './start-tag';
import { nameSpan, type XmlDocument, type XmlElement } from './tree';

interface OpenElement extends XmlElement {
  children: XmlElement[];
  parent: OpenElement | undefined;
  contentEnd: number;
  end: number;
}

/** Several times faster than the exact test, which must pair surrogates. */
const MAY_BE_FORBIDDEN = /[^\t\n\r\x20-\ud7ff]/;
const NO_CHILDREN: XmlElement[] = [];

/**
 * Reads XML strictly, keeping the offsets of everything. fast-xml-parser is not used for profiles: it passes
 * malformed text that other parsers refuse, and it is too slow to run on each keystroke. `charset` is what
 * the text was decoded from, which its declaration must not contradict.
 */
export function parseXml(text: string, charset = 'utf-8'): XmlDocument {
  try {
    return new Reader(text, charset).read();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const { message, start, end } = error.fault;
    const fault = { message, start: Math.min(start, text.length), end: Math.min(end, text.length) };
    return { fault, comments: [], texts: [] };
  }
}

class Reader {
  private readonly comments: Span[] = [];
  private readonly texts: Span[] = [];
  private readonly entities = new Set<string>();
  private root?: XmlElement;
  private open?: OpenElement;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly charset: string,
  ) {}

  read(): XmlDocument {
    const { text } = this;
    const forbidden = MAY_BE_FORBIDDEN.test(text) ? text.search(FORBIDDEN_CHARACTER) : -1;
    if (forbidden >= 0) {
      const code = text.charCodeAt(forbidden).toString(16).toUpperCase().padStart(4, '0');
      throw new Malformed(`XML does not allow the character U+${code}`, forbidden);
    }
    for (let offset = skipSpace(text, 0); offset < text.length;) offset = skipSpace(text, this.readNode(offset));

    if (this.open) throw this.neverClosed(this.open);
    if (!this.root) throw new Malformed('The file has no root element', 0, 0);
    return { root: this.root, comments: this.comments, texts: this.texts };
  }

  /** Returns the offset after the node, as do the methods below. */
  private readNode(start: number): number {
    const { text } = this;
    if (text[start] !== '<') return this.readText(start);
    if (text[start + 1] === '/') return this.readEndTag(start);
    if (text[start + 1] === '?') return this.readInstruction(start);
    if (text[start + 1] !== '!') return this.readElement(start);
    if (text.startsWith('<!--', start)) return this.readComment(start);
    if (text.startsWith('<!DOCTYPE', start) && !this.root) return this.readDoctype(start);
    if (!text.startsWith('<![CDATA[', start) || !this.open) {
      throw new Malformed('A comment must start with <!--', start, start + 2);
    }
    const end = this.endOf(']]>', start, 'CDATA section');
    this.texts.push({ start, end });
    return end;
  }

  private readElement(start: number): number {
    const { name, attributes, end, empty } = readStartTag(this.text, start, this.entities);
    const parent = this.open;
    const element: OpenElement = {
      name,
      attributes,
      children: empty ? NO_CHILDREN : [],
      parent,
      start,
      contentStart: end,
      contentEnd: end,
      end,
    };
    if (parent) parent.children.push(element);
    else if (!this.root) this.root = element;
    else throw new Malformed(`<${name}> stands outside the root element <${this.root.name}>`, start, end);

    if (!empty) {
      if (++this.depth > LIMITS.xmlDepth) {
        throw new Malformed(`Elements are nested past the limit of ${LIMITS.xmlDepth} levels`, start, end);
      }
      this.open = element;
    }
    return end;
  }

  private readEndTag(start: number): number {
    const name = this.text.slice(start + 2, nameEnd(this.text, start + 2));
    const end = skipSpace(this.text, start + 2 + name.length) + 1;
    if (this.text[end - 1] !== '>')
      throw new Malformed(`The tag </${name} lacks its >`, start, start + 2 + name.length);

    const element = this.open;
    if (!element) throw new Malformed(`</${name}> closes nothing`, start, end);
    if (element.name !== name) {
      const { line } = new LineIndex(this.text).positionAt(element.start);
      throw new Malformed(`Found </${name}> while <${element.name}> from line ${line} is still open`, start, end);
    }
    // Without the spare room, as for attributes.
    element.children = element.children.slice();
    element.contentEnd = start;
    element.end = end;
    this.open = element.parent;
    this.depth--;
    return end;
  }

  private readText(start: number): number {
    const next = this.text.indexOf('<', start);
    const raw = this.text.slice(start, next < 0 ? undefined : next);
    const end = start + Math.max(1, raw.trimEnd().length);
    if (!this.open) throw new Malformed('Text stands outside the root element', start, end);
    if (raw.includes(']]>')) throw new Malformed('Text may not hold ]]>', start, end);
    decodeReferences(raw, start, this.entities);
    this.texts.push({ start, end });
    return start + raw.length;
  }

  private readComment(start: number): number {
    const end = this.endOf('-->', start + 4, 'comment', start);
    const dashes = this.text.indexOf('--', start + 4);
    if (dashes < end - 3) throw new Malformed('A comment may not hold two hyphens in a row', dashes, dashes + 2);
    this.comments.push({ start, end });
    return end;
  }

  private readInstruction(start: number): number {
    const end = this.endOf('?>', start + 2, 'declaration', start);
    const target = this.text.slice(start + 2, nameEnd(this.text, start + 2));
    if (!target) throw new Malformed('A name must follow <?', start, end);
    const targetEnd = start + 2 + target.length;
    if (target.toLowerCase() === 'xml') checkDeclaration(this.text, { start, end }, this.charset);
    else if (targetEnd < end - 2 && skipSpace(this.text, targetEnd) === targetEnd)
      throw new Malformed(`A space must follow the name in <?${target}`, start, end);
    return end;
  }

  private readDoctype(start: number): number {
    const tokens = /<!--|<\?|<!ENTITY\s+([\w.:-]+)|["'[\]>]/g;
    tokens.lastIndex = start;
    let inSubset = false;
    for (let match; (match = tokens.exec(this.text));) {
      const [token, entity] = match;
      if (entity) this.entities.add(entity);
      else if (token === '<?') tokens.lastIndex = this.readInstruction(match.index);
      else if (token === '[' || token === ']') inSubset = token === '[';
      else if (token !== '>')
        tokens.lastIndex = this.endOf(token === '<!--' ? '-->' : token, tokens.lastIndex, 'DOCTYPE', start);
      else if (!inSubset) return tokens.lastIndex;
    }
    throw new Malformed('This DOCTYPE never ends', start, start + 9);
  }

  private endOf(terminator: string, from: number, what: string, start = from): number {
    const found = this.text.indexOf(terminator, from);
    if (found < 0) throw new Malformed(`This ${what} never ends: ${terminator} is missing`, start, start + 2);
    return found + terminator.length;
  }

  private neverClosed(element: XmlElement): Malformed {
    return new Malformed(`<${element.name}> is never closed`, element.start, nameSpan(element).end);
  }
}

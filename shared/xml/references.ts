import { Malformed } from './malformed';

const PREDEFINED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** Matches a character that XML cannot hold in any spelling. */
export const FORBIDDEN_CHARACTER = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/**
 * Decodes the references in text found at `offset`. An entity in `declared` stays as written: expanding what a
 * DOCTYPE declares is how a small file exhausts memory or reads another file.
 */
export function decodeReferences(raw: string, offset: number, declared: ReadonlySet<string>): string {
  return raw.replace(/&(?:(#x[\da-fA-F]+|#\d+|[\w.:-]+);)?/g, (reference, name: string | undefined, index: number) => {
    const fault = (message: string): Malformed =>
      new Malformed(message, offset + index, offset + index + reference.length);
    if (name === undefined) throw fault('A bare & must be written &amp;');
    if (!name.startsWith('#')) {
      if (!PREDEFINED.has(name) && !declared.has(name)) throw fault(`XML has no entity ${reference}`);
      return PREDEFINED.get(name) ?? reference;
    }
    const code = Number(name.replace('#', '0'));
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
    if (FORBIDDEN_CHARACTER.test(character)) throw fault(`${reference} is not a character that XML allows`);
    return character;
  });
}

/** Any text as an attribute value in pure ASCII, so that it is right in a file of any encoding. */
export function escapeAttribute(value: string, quote: string): string {
  return value.replace(/[&<>"']|[^\x20-\x7e]/gu, (character) => {
    if ((character === '"' || character === "'") && character !== quote) return character;
    const named = [...PREDEFINED].find(([, text]) => text === character);
    if (named) return `&${named[0]};`;
    return `&#${FORBIDDEN_CHARACTER.test(character) ? 0xfffd : character.codePointAt(0)};`;
  });
}

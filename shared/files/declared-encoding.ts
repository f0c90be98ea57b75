// The encoding that a file declares for itself, in an XML declaration or in Python's coding line (PEP 263). Readers
// believe the declaration, so when an edit changes it, the file's bytes must change too: after `# coding: utf-8` has
// become `# coding: latin-1`, "°" is saved as the one byte B0. A declaration that was already false when the file was
// read is left alone until it is edited, so that an untouched file keeps its bytes.

import type { FileEncoding, ProfileFile } from './profile-file';

export interface DeclaredEncoding {
  /** In lower case. Empty for an XML declaration that names none. */
  readonly name: string;
  /** Where the name ends in the text. */
  readonly end: number;
}

const XML_DECLARATION = /^\s*<\?xml\s(?:[^>]*?encoding\s*=\s*["']([^"'<>]*))?/;
const PYTHON_CODING = /^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/;

/** A plugin's entry point may have no extension. */
const isPython = (path: string): boolean => /^\.\.\/(.*\/)?[^.]+$|\.py$/i.test(path);

export function declaredEncoding(path: string, text: string): DeclaredEncoding | undefined {
  const match = (isPython(path) ? PYTHON_CODING : XML_DECLARATION).exec(text);
  return match ? { name: match[1]?.toLowerCase() ?? '', end: match[0].length } : undefined;
}

/** XML's encodings in which a declaration reads as in ASCII, by their names without punctuation. */
export const NARROW_ENCODING = new RegExp(
  `^(?:${[
    'utf[78]|(?:us)?ascii|iso8859(?:[1-9]|1[013-6])|(?:iso)?latin(?:[1-9]|10)',
    '(?:windows|cp)(?:125[0-8]|874|93[26]|949|950)|(?:cp|ibm)(?:437|737|775|85[0257]|86[0-69])',
    'koi8[rut]|mac(?:intosh|roman|cyrillic)|tis620',
    '(?:shift|xs|s)jis|windows31j|euc(?:jp|kr|cn|tw)|iso2022(?:jp|kr|cn)|gb(?:k|2312|18030)|big5(?:hkscs)?',
  ].join('|')})$`,
);

export const withoutPunctuation = (name: string): string => name.toLowerCase().replace(/[._-]/g, '');

/** Valid in XML, but iconv-lite lacks them, or would make the declaration itself unreadable. */
const UNWRITABLE = /^(?:utf7|iso2022|euctw|isolatin)/;

/** Python is strict about punctuation: it knows `iso-8859-1`, and not `iso88591`. */
const PYTHON_ENCODING = new RegExp(
  `^(?:${[
    '(?:us-)?ascii|iso-?8859-(?:[1-9]|1[013-6])|latin(?:[1-9]|10)',
    '(?:windows-|cp)125[0-8]|cp(?:437|737|775|85[0257]|86[0-69]|874|93[26]|949|950)',
    'koi8-[rut]|mac(?:intosh|-?roman|-?cyrillic)|tis-?620',
    '(?:shift-?|s-?)jis|euc-?(?:jp|kr|cn)|gb(?:k|2312|18030)|big5(?:-?hkscs)?',
  ].join('|')})$`,
);

/** Python also takes these names with a suffix, as in Emacs's `utf-8-unix`. */
const PYTHON_UTF8 = /^utf[-_]8(?:[-_]|$)/;
const PYTHON_LATIN1 = /^(?:latin|iso[-_]8859|iso[-_]latin)[-_]1(?:[-_]|$)/;

/** The charset behind a declared name, if the file's reader knows it and the designer can write it. */
export function charsetNamed(path: string, name: string): string | undefined {
  const plain = withoutPunctuation(name);
  if (name === '' || plain === 'utf8') return 'utf-8';
  if (isPython(path)) {
    if (PYTHON_UTF8.test(name)) return 'utf-8';
    if (PYTHON_LATIN1.test(name)) return 'iso-8859-1';
    return PYTHON_ENCODING.test(name.replaceAll('_', '-')) ? name : undefined;
  }
  if (/^utf16(?:le|be)?$/.test(plain)) return plain.endsWith('be') ? 'utf-16be' : 'utf-16le';
  return NARROW_ENCODING.test(plain) && !UNWRITABLE.test(plain) ? name : undefined;
}

/** The encoding of `file` once its text is `text`. It is the same object unless the declaration changes. */
export function encodingAfterEdit(file: ProfileFile, text: string): FileEncoding {
  const { path, encoding: old } = file;
  const declared = declaredEncoding(path, text)?.name;
  if (declared === declaredEncoding(path, file.text)?.name) return old;

  const name = declared ?? '';
  const wasUtf16 = old.charset.startsWith('utf-16');
  // XML in UTF-16 needs no name, as long as it has a byte-order mark.
  if (wasUtf16 && !isPython(path) && (name === '' || name === 'utf-16')) return { charset: old.charset, bom: true };

  const isOwnName = name === old.charset && !wasUtf16;
  const charset = charsetNamed(path, name) ?? (isOwnName ? name : undefined);
  if (!charset) return { ...old, unknownName: name };
  if (charset.startsWith('utf-16')) return { charset, bom: true };
  // Python refuses a byte-order mark before the spelling `utf8`.
  const allowsBom = charset === 'utf-8' && (name === '' || !isPython(path) || PYTHON_UTF8.test(name));
  return { charset, bom: old.bom && !wasUtf16 && allowsBom };
}

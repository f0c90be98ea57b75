// Between bytes and text. A file is only ever read in an encoding that gives its exact bytes back.

import { isUtf8 } from 'node:buffer';
import { codePageOf } from '../../../shared/files/code-pages';
import { charsetNamed, declaredEncoding } from '../../../shared/files/declared-encoding';
import { fileKind, type FileEncoding, type ProfileFile } from '../../../shared/files/profile-file';
import { WINDOWS_1252 } from '../../../shared/files/windows-1252';
import { languageOf } from '../../../shared/nls/nls-table';
import { byteOrderMark, findCharset, requireCharset } from './charsets';

const SNIFFED_BYTES = 512;

/** Reads bytes in the likeliest encoding that gives the same bytes back. */
export async function decodeFile(path: string, bytes: Buffer): Promise<ProfileFile> {
  for (const encoding of likelyEncodings(path, bytes)) {
    const charset = await findCharset(encoding.charset);
    if (!charset) continue;
    const body = withoutMark(bytes, encoding);
    const text = charset.decode(body);
    if (charset.encode(text).equals(body)) return { path, text, encoding };
  }
  const encoding = { charset: WINDOWS_1252, bom: hasMark(bytes, 'utf-8') };
  const charset = await requireCharset(encoding.charset);
  return { path, text: charset.decode(withoutMark(bytes, encoding)), encoding };
}

function likelyEncodings(path: string, bytes: Buffer): FileEncoding[] {
  const marked = ['utf-8', 'utf-16le', 'utf-16be'].find((charset) => hasMark(bytes, charset));
  if (marked) return [{ charset: marked, bom: true }];
  const head = bytes.subarray(0, SNIFFED_BYTES);
  return [unmarkedUtf16(head), declaredCharset(path, bytes), 'utf-8', codePageOfLanguage(path, bytes)]
    .filter((charset) => charset !== undefined)
    .map((charset) => ({ charset, bom: false }));
}

/** Profiles are mostly ASCII, so in UTF-16 most pairs of bytes hold a zero on the same side. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zerosAt = (side: number): number => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (zerosAt(1) > head.length / 4) return 'utf-16le';
  if (zerosAt(0) > head.length / 4) return 'utf-16be';
  return undefined;
}

function declaredCharset(path: string, bytes: Buffer): string | undefined {
  const name = declaredEncoding(path, bytes.toString('latin1'))?.name;
  // The declaration was just read a byte at a time, so one that claims a wider encoding is wrong.
  if (!name || !/^(?!utf|ucs|unicode|base64|hex)[a-z][\w.-]*$/.test(name)) return undefined;
  return charsetNamed(path, name) ?? name;
}

function codePageOfLanguage(path: string, bytes: Buffer): string | undefined {
  if (fileKind(path) !== 'nls') return undefined;
  const codePage = codePageOf(languageOf(path));
  return codePage && !isMostlyUtf8(bytes) ? codePage : undefined;
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString('latin1').match(/[\x80-\xff][^\r\n]*/g) ?? [];
  return beyondAscii.filter((part) => isUtf8(Buffer.from(part, 'latin1'))).length > beyondAscii.length / 2;
}

function hasMark(bytes: Buffer, charset: string): boolean {
  const mark = byteOrderMark(charset);
  return mark.equals(bytes.subarray(0, mark.length));
}

function withoutMark(bytes: Buffer, { charset, bom }: FileEncoding): Buffer {
  return bom ? bytes.subarray(byteOrderMark(charset).length) : bytes;
}

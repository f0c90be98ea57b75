import { Failure } from '../../../shared/basics/result';
import { fromWindows1252, toWindows1252, WINDOWS_1252 } from '../../../shared/files/windows-1252';

/** Converts without complaint; only a round trip shows whether something was lost. */
export interface Charset {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

// iconv-lite would drop the bytes that Windows-1252 leaves unassigned.
const windows1252: Charset = {
  decode: (bytes) => fromWindows1252(bytes.toString('latin1')),
  encode: (text) => Buffer.from(toWindows1252(text), 'latin1'),
};

const BUILT_IN = new Map<string, Charset>([
  ['utf-8', { decode: (bytes) => bytes.toString('utf8'), encode: (text) => Buffer.from(text, 'utf8') }],
  ['utf-16le', { decode: (bytes) => bytes.toString('utf16le'), encode: (text) => Buffer.from(text, 'utf16le') }],
  [
    'utf-16be',
    {
      decode: (bytes) =>
        Buffer.from(bytes.subarray(0, bytes.length & ~1))
          .swap16()
          .toString('utf16le'),
      encode: (text) => Buffer.from(text, 'utf16le').swap16(),
    },
  ],
  [WINDOWS_1252, windows1252],
]);

/** Loads iconv-lite only for a charset that is not built in, which few profiles need. */
export async function findCharset(name: string): Promise<Charset | undefined> {
  const builtIn = BUILT_IN.get(name);
  if (builtIn) return builtIn;
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(name)) return undefined;
  return {
    decode: (bytes) => iconv.decode(bytes, name, { stripBOM: false }),
    encode: (text) => iconv.encode(text, name, { addBOM: false }),
  };
}

export async function requireCharset(name: string): Promise<Charset> {
  const charset = await findCharset(name);
  if (!charset) throw new Failure('bad-request', `There is no encoding called ${name}.`);
  return charset;
}

/** A file can carry UTF-8's mark and still hold Windows-1252, so that mark serves for all but UTF-16. */
export function byteOrderMark(charset: string): Buffer {
  if (charset === 'utf-16le') return Buffer.of(0xff, 0xfe);
  if (charset === 'utf-16be') return Buffer.of(0xfe, 0xff);
  return Buffer.of(0xef, 0xbb, 0xbf);
}

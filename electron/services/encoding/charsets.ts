import { Failure } from '../../../shared/host/result';

/** Converts without complaint; only a round trip shows whether something was lost. */
export interface Charset {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

// Bytes 0x80 to 0x9F. iconv-lite drops the five unassigned ones; here they stand for themselves, so every byte survives.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const windows1252: Charset = {
  decode: (bytes) =>
    bytes.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_HIGH.charAt(char.charCodeAt(0) - 0x80)),
  encode: (text) =>
    Buffer.from(
      text.replace(/[\u0100-\uffff]/g, (char) => {
        const index = WINDOWS_1252_HIGH.indexOf(char);
        return index < 0 ? '?' : String.fromCharCode(0x80 + index);
      }),
      'latin1',
    ),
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
  ['windows-1252', windows1252],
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

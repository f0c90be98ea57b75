import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeFile } from './decode-file';
import { encodeFile } from './encode-file';

const TEXT = 'ST-NAME = 21 °C €\r\n';
const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const declare = (charset: string) => `<?xml version="1.0" encoding='${charset}'?>`;

describe('decoding', () => {
  it.each([
    ['utf-8', false, Buffer.from(TEXT), TEXT],
    ['utf-8', true, Buffer.from(`\ufeff${TEXT}`), TEXT],
    ['utf-16le', true, utf16le(`\ufeff${TEXT}`), TEXT],
    ['utf-16le', false, utf16le(TEXT), TEXT],
    ['utf-16be', true, utf16le(`\ufeff${TEXT}`).swap16(), TEXT],
    ['utf-16be', false, utf16le(TEXT).swap16(), TEXT],
    ['windows-1252', false, latin1('ST-NAME = 21 \xb0C \x80\r\n'), TEXT],
    ['windows-1252', true, latin1('\xef\xbb\xbf\xb0C'), '°C'],
    ['iso-8859-2', false, latin1(`${declare('ISO-8859-2')}\xb3`), `${declare('ISO-8859-2')}ł`],
    ['shift_jis', false, latin1(`${declare('Shift_JIS')}\x82\xa0`), `${declare('Shift_JIS')}あ`],
    ['utf-8', false, Buffer.alloc(0), ''],
  ])('reads %s (mark: %s) and writes the same bytes', async (charset, bom, bytes, text) => {
    const file = await decodeFile('editor/a.xml', bytes);
    expect(file).toEqual({ path: 'editor/a.xml', text, encoding: { charset, bom } });
    expect((await encodeFile(file)).bytes).toEqual(bytes);
  });

  it.each(['UTF-16', 'US-ASCII', 'no-such-thing'])('ignores a declaration of %s that cannot be true', async (name) => {
    const file = await decodeFile('editor/a.xml', Buffer.from(`${declare(name)}°`));
    expect(file).toMatchObject({ text: `${declare(name)}°`, encoding: { charset: 'utf-8' } });
  });

  it('keeps all 256 bytes of Windows-1252', async () => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const file = await decodeFile('nls/a.txt', bytes);
    expect(new Set(file.text).size).toBe(256);
    expect((await encodeFile(file)).bytes).toEqual(bytes);
  });

  it('gives back any bytes, even after a trip through JSON', async () => {
    const start = fc.constantFrom('', '\xef\xbb\xbf', '\xff\xfe', '\xfe\xff', 'a\0b\0c\0', declare('GBK'));
    await fc.assert(
      fc.asyncProperty(start, fc.uint8Array(), async (head, tail) => {
        const bytes = Buffer.concat([latin1(head), tail]);
        const file = JSON.parse(JSON.stringify(await decodeFile('nls/a.txt', bytes)));
        expect((await encodeFile(file)).bytes).toEqual(bytes);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('encoding', () => {
  const encode = (text: string, charset: string) =>
    encodeFile({ path: 'nls/en_us.txt', text, encoding: { charset, bom: false } });

  it.each([
    ['windows-1252', 'Ω', 'U+03A9'],
    ['windows-1252', '\x80', 'U+0080'],
    ['iso-8859-1', '💡', 'U+1F4A1'],
    ['utf-8', '\ud800', 'U+D800'],
  ])('names the file and line of what %s cannot hold', async (charset, char, code) => {
    const { message } = await encode(`a = ?\r\nb = 2\rc = ${char}\n`, charset).catch((error) => error);
    expect(message).toContain('nls/en_us.txt, line 3');
    expect(message).toContain(code);
  });

  it('refuses an unknown encoding', async () => {
    await expect(encode('a', 'klingon')).rejects.toThrow('no encoding called klingon');
  });
});

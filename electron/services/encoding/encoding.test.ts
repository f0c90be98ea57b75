import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convertToUtf8 } from '../../../shared/edits/convert-encoding';
import { readProfile } from '../../../shared/profile/read-profile';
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

  it.each([
    ['nls/ru_ru.txt', '\xd1\xe2\xe5\xf2', 'Свет'],
    ['NLS/PL_pl.TXT', '\x8cwiat\xb3o', 'Światło'],
    ['nls/ja_jp.txt', '\x8f\xc6\x96\xbe', '照明'],
    ['nls/zh_cn.txt', '\xb5\xc6', '灯'],
    ['nls/zh_tw.txt', '\xbf\x4f', '燈'],
    ['nls/de_de.txt', 'T\xfcr', 'Tür'],
    ['nls/ru_ru.txt', '\xd0\xa1', 'С'],
  ])('reads %s in its language’s code page unless it is UTF-8', async (path, bytes, text) => {
    const file = await decodeFile(path, latin1(bytes));
    expect(file.text).toBe(text);
    expect((await encodeFile(file)).bytes).toEqual(latin1(bytes));
  });

  it('converts a UTF-8 file with a stray byte without garbling its other lines', async () => {
    const bytes = Buffer.concat([Buffer.from('<!-- 5% Tür € -->\r\n'), latin1('<!-- \xab caf\xe9\xa0\xbb -->')]);
    const file = await decodeFile('editor/a.xml', bytes);
    expect(convertToUtf8(readProfile([file]), file).files[0].text).toBe('<!-- 5% Tür € -->\r\n<!-- « café\xa0» -->');
  });

  it('does not take a stray byte for the sign of a language’s code page', async () => {
    const file = await decodeFile('nls/ru_ru.txt', Buffer.concat([Buffer.from('a = С\nb = С\n'), latin1('c = \xb0')]));
    expect(convertToUtf8(readProfile([file]), file).tables[0].entries.map(({ value }) => value)).toEqual([
      'С',
      'С',
      '°',
    ]);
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

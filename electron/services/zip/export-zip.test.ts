import { createHash } from 'node:crypto';
import JSZip from 'jszip';
import { expect, it } from 'vitest';
import { asFiles, LAMP, unzip } from '../testing/samples';
import { zipProfile } from './export-zip';

it('lays files out as the manual does, with their own names and bytes', async () => {
  const nls = { path: 'NLS/EN_US.TXT', text: '°', encoding: { charset: 'windows-1252', bom: false } };
  const zip = await zipProfile([...asFiles({ 'Version.txt': '1' }), nls]);
  expect(Object.keys((await JSZip.loadAsync(zip)).files)).toEqual(['nls/', 'nls/EN_US.TXT', 'version.txt']);
  expect(await unzip(zip)).toEqual({ 'nls/EN_US.TXT': '\xb0', 'version.txt': '1' });
});

it('gives the same bytes on every machine and day, whatever order the files come in', async () => {
  const zip = await zipProfile(asFiles(LAMP));
  expect(await zipProfile(asFiles(LAMP).reverse())).toEqual(zip);
  expect(createHash('sha256').update(zip).digest('hex')).toMatchInlineSnapshot(
    `"e631c9fbc07a958c16be44b690e031bdcc7730858648ded3500e356eb01e6801"`,
  );
});

it('refuses two files that would take the same name', async () => {
  await expect(zipProfile(asFiles({ 'NLS/a.txt': '1', 'nls/a.txt': '2' }))).rejects.toThrow(
    'would both become nls/a.txt',
  );
});

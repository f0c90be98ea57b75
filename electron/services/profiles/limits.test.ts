import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import { expect, it } from 'vitest';
import { LIMITS, MEGABYTE } from '../../../shared/basics/limits';
import { LAMP, zipOf } from '../testing/samples';
import { scratchFolder } from '../testing/scratch';
import { readProfileAt } from './read-profile';

const many = (count: number, name) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name(index), '']));
const zipped = (bytes: Buffer) => join(scratchFolder({ 'a.zip': bytes }), 'a.zip');

function withSizes(tree, bytes: number, opened = '.') {
  const folder = scratchFolder(tree);
  for (const path of Object.keys(tree)) truncateSync(join(folder, path), bytes);
  return join(folder, opened);
}

/** Its directory says that every entry holds one byte. */
async function lyingZip() {
  const zip = new JSZip()
    .file('nls/a.txt', '')
    .file('padding', Buffer.alloc(LIMITS.zipMegabytes * MEGABYTE + MEGABYTE));
  const bytes = await zip.generateAsync({
    type: 'nodebuffer',
    compression: 'DEFLATE',
    compressionOptions: { level: 1 },
  });
  bytes.writeUInt32LE(1, bytes.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  return zipped(bytes);
}

it.each([
  ['4 MB for one file', () => withSizes({ 'nls/a.txt': '' }, 4 * MEGABYTE + 1)],
  ['4 MB for one file', async () => zipped(await zipOf({ 'nls/a.txt': Buffer.alloc(4 * MEGABYTE + 1) }))],
  [
    '16 MB for a profile',
    () =>
      withSizes(
        many(5, (index) => `nls/${index}.txt`),
        4 * MEGABYTE,
      ),
  ],
  ['500 files for a profile', () => scratchFolder(many(501, (index) => `nls/${index}.txt`))],
  ['64 MB for a zip', () => withSizes({ 'a.zip': 'PK' }, 64 * MEGABYTE + 1, 'a.zip')],
  ['64 MB for an unpacked zip', lyingZip],
  ['10000 entries for a zip', async () => zipped(await zipOf({ ...LAMP, ...many(10_000, String) }))],
])('names the limit of %s', async (limit, make) => {
  await expect(readProfileAt(await make())).rejects.toMatchObject({
    code: 'too-large',
    message: expect.stringContaining(`past the limit of ${limit}.`),
  });
});

it('reads a file that is just at the limit', async () => {
  expect((await readProfileAt(withSizes({ 'nls/a.txt': '' }, 4 * MEGABYTE))).files).toHaveLength(1);
});

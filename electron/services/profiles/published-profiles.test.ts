import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { referenceDir, referenceProfiles } from '../../../shared/testing/reference';
import { renamed, unzip } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';
import { zipProfile } from '../zip/export-zip';
import { readProfileAt } from './read-profile';
import { saveProfile } from './save-profile';

/** Opens a copy, saves it untouched, and gives what an export holds. */
async function saveAndExport(plugin: string, path: string) {
  const copy = scratchFolder(readTreeAsBytes(plugin));
  const { location, files } = await readProfileAt(join(copy, path));
  expect(await saveProfile(location, files, files)).toEqual([]);
  expect(readTree(copy)).toEqual(readTree(plugin));
  return unzip(await zipProfile(files));
}

function readTreeAsBytes(folder: string) {
  return Object.fromEntries(
    Object.entries(readTree(folder)).map(([path, text]) => [path, Buffer.from(text, 'latin1')]),
  );
}

describe.skipIf(!referenceDir)('saving and exporting a published profile changes no byte', () => {
  it('in any of the 78 folders', async () => {
    expect(referenceProfiles()).toHaveLength(78);
    for (const { name, folder } of referenceProfiles()) {
      expect(await saveAndExport(folder, '.'), name).toEqual(readTree(join(folder, 'profile')));
    }
  });

  it('in any of the 17 zips', async () => {
    const zipped = referenceProfiles().filter(({ folder }) => existsSync(join(folder, 'profile.zip')));
    expect(zipped).toHaveLength(17);
    for (const { name, folder } of zipped) {
      const original = renamed(await unzip(readFileSync(join(folder, 'profile.zip'))), (path) =>
        path.replace(/^profile\//, ''),
      );
      expect(await saveAndExport(folder, 'profile.zip'), name).toEqual(original);
    }
  });
});

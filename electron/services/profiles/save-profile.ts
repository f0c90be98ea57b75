import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ProfileBudget } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { takingTurns } from '../../../shared/basics/turns';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { listOf } from '../../../shared/text/words';
import { onDisk } from '../disk/disk-failure';
import { writeWholeFiles } from '../disk/write-file';
import { encodeFiles, type RawFile } from '../encoding/encode-file';
import { bytesByPath, readStored, sameBytes, type ProfileLocation } from './read-profile';

const inTurn = takingTurns();

/**
 * Writes the files that differ from `base`, which is what the caller last read or wrote, and gives their paths. If
 * another program or window has changed one of those since, it writes nothing. Saves run one after another.
 */
export function saveProfile(
  location: ProfileLocation,
  base: readonly ProfileFile[],
  files: readonly ProfileFile[],
): Promise<string[]> {
  return inTurn(async () => {
    const [before, wanted] = [bytesByPath(await encodeFiles(base)), await encodeFiles(files)];
    // What is saved must open again.
    const budget = new ProfileBudget('The profile');
    for (const { path, bytes } of wanted) budget.take(path, bytes.length);

    const after = bytesByPath(wanted);
    const changed = wanted.filter(({ path, bytes }) => !sameBytes(before.get(path), bytes));
    const gone = [...before.keys()].filter((path) => !after.has(path));
    async function lastCheck(): Promise<void> {
      const stored = bytesByPath(await readStored(location));
      const clashes = [...changed.map(({ path }) => path), ...gone].filter(
        (path) => ![before, after].some((version) => sameBytes(version.get(path), stored.get(path))),
      );
      if (clashes.length > 0)
        throw new Failure('changed-outside', `${listOf(clashes)} changed on disk meanwhile, so nothing was saved.`);
    }
    if (changed.length + gone.length > 0) await write(location, changed, gone, lastCheck);
    return changed.map(({ path }) => path);
  });
}

async function write(
  location: ProfileLocation,
  changed: RawFile[],
  gone: string[],
  lastCheck: () => Promise<void>,
): Promise<void> {
  if (location.kind === 'zip') {
    const { updatedZip } = await import('../zip/update-zip');
    const bytes = await updatedZip(location.path, location.prefix, changed, gone);
    return writeWholeFiles([{ path: location.path, bytes }], { lastCheck });
  }
  await writeWholeFiles(
    changed.map(({ path, bytes }) => ({ path: join(location.path, path), bytes })),
    { lastCheck },
  );
  for (const target of gone.map((path) => join(location.path, path)))
    await onDisk('remove', target, () => rm(target, { force: true }));
}

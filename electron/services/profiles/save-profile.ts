import { join } from 'node:path';
import { LIMITS, ProfileBudget, requireWithin } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { takingTurns } from '../../../shared/basics/turns';
import { breaksLink, describeLink, type LinkedFiles } from '../../../shared/files/linked-files';
import { isPluginPath } from '../../../shared/files/plugin-file';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { listOf } from '../../../shared/text/words';
import { exists } from '../disk/entries';
import { removeOld, whyNotKept } from '../disk/file-names';
import { readLimited } from '../disk/read-limited';
import { writeWholeFiles } from '../disk/write-file';
import { encodeFiles, type RawFile } from '../encoding/encode-file';
import { findLinkedFiles } from './linked-files';
import { bytesByPath, readStored, sameBytes, type ProfileLocation } from './read-profile';

const inTurn = takingTurns();

/**
 * Writes the files that differ from `base`, which is what the caller last read or wrote, and gives their paths. If
 * another program or window has changed one of those since, it writes nothing. Saves run one after another.
 * The symbolic links in `unlink` become files of their own.
 */
export function saveProfile(
  location: ProfileLocation,
  base: readonly ProfileFile[],
  files: readonly ProfileFile[],
  unlink: readonly string[] = [],
): Promise<string[]> {
  return inTurn(async () => {
    const [before, wanted] = [bytesByPath(await encodeFiles(base)), await encodeFiles(files)];
    // What is saved must open again.
    const budget = new ProfileBudget('The profile');
    for (const { path, bytes } of wanted) {
      if (isPluginPath(path)) requireWithin(bytes.length, LIMITS.fileMegabytes, path, 'for one file');
      else budget.take(path, bytes.length);
    }

    const after = bytesByPath(wanted);
    const changed = wanted.filter(({ path, bytes }) => unlink.includes(path) || !sameBytes(before.get(path), bytes));
    const gone = [...before.keys()].filter((path) => !after.has(path));
    const touched = [...changed.map(({ path }) => path), ...gone];
    const added = [...after.keys()].filter((path) => !before.has(path));
    const misfit = location.kind === 'folder' && whyNotKept(added, [...after.keys()]);
    if (misfit) throw new Failure('not-allowed', `${misfit}, so nothing was saved.`);
    const code = touched.filter(isPluginPath);
    if (code.length > 0) await requireOwnCode(location, code);
    for (const linked of await findLinkedFiles(location, [...before.keys(), ...added])) {
      const isStaying = linked.kind === 'folder' || linked.links.some((path) => !unlink.includes(path));
      if (isStaying) requireNoLoss(linked, changed, gone);
    }
    async function lastCheck(): Promise<void> {
      const stored = bytesByPath([...(await readStored(location)), ...(await readCode(location, code))]);
      const clashes = touched.filter(
        (path) => ![before, after].some((version) => sameBytes(version.get(path), stored.get(path))),
      );
      if (clashes.length > 0)
        throw new Failure('changed-outside', `${listOf(clashes)} changed on disk meanwhile, so nothing was saved.`);
    }
    if (touched.length > 0) await write(location, changed, gone, unlink, lastCheck);
    return changed.map(({ path }) => path);
  });
}

function requireNoLoss(linked: LinkedFiles, changed: readonly RawFile[], gone: readonly string[]): void {
  const versions = changed.filter(({ path }) => linked.paths.includes(path));
  const differ = versions.some(({ bytes }) => !bytes.equals(versions[0]!.bytes));
  if (!differ && !breaksLink(linked, gone)) return;
  const loss = differ ? 'One’s edits would replace the other’s' : 'Deleting one would delete both';
  throw new Failure(
    'not-allowed',
    `${describeLink(linked)}. ${loss}, so nothing was saved. Replace the link with a copy, or make the same change to both.`,
  );
}

async function requireOwnCode({ kind, path }: ProfileLocation, paths: readonly string[]): Promise<void> {
  if (kind === 'zip') throw new Failure('not-allowed', `${path} is a zip, which has no place for ${listOf(paths)}.`);
  await (await import('../plugin/writable')).requireWritable(path, paths);
}

async function readCode(location: ProfileLocation, paths: readonly string[]): Promise<RawFile[]> {
  const files: RawFile[] = [];
  for (const path of paths) {
    const place = join(location.path, path);
    const admit = (size: number): void => requireWithin(size, LIMITS.fileMegabytes, place, 'for one file');
    if (await exists(place)) files.push({ path, bytes: await readLimited(place, admit) });
  }
  return files;
}

async function write(
  location: ProfileLocation,
  changed: RawFile[],
  gone: string[],
  unlink: readonly string[],
  lastCheck: () => Promise<void>,
): Promise<void> {
  if (location.kind === 'zip') {
    const { updatedZip } = await import('../zip/update-zip');
    const bytes = await updatedZip(location.path, location.prefix, changed, gone);
    return writeWholeFiles([{ path: location.path, bytes }], { lastCheck });
  }
  await writeWholeFiles(
    changed.map(({ path, bytes }) => ({ path: join(location.path, path), bytes })),
    { lastCheck, unlink: unlink.map((path) => join(location.path, path)) },
  );
  const written = changed.map(({ path }) => path);
  for (const path of gone) await removeOld(location.path, path, written);
}

import { basename, dirname, join } from 'node:path';
import { Failure } from '../../../shared/basics/result';
import { fileKind, type ProfileFile } from '../../../shared/files/profile-file';
import type { StaleBundle } from '../../../shared/files/stale-bundle';
import { exists } from '../disk/entries';
import { readProfileAt, type ProfileLocation } from './read-profile';

/** Where a plugin's own `profile/` would have its zip. */
export const bundlePath = ({ kind, path }: ProfileLocation): string | undefined =>
  kind === 'folder' && basename(path).toLowerCase() === 'profile' ? join(dirname(path), 'profile.zip') : undefined;

// Git changes line ends in the folder but not in the zip, and no user sees that.
const wording = ({ text }: ProfileFile): string => text.replace(/\r\n?/g, '\n').trimEnd();

const byName = (files: readonly ProfileFile[]): Map<string, ProfileFile> =>
  new Map(files.map((file) => [file.path.toLowerCase(), file]));

/** Undefined where there is no zip, or it agrees with the folder. `saved` spares reading the folder again. */
export async function findStaleBundle(
  location: ProfileLocation,
  saved?: readonly ProfileFile[],
): Promise<StaleBundle | undefined> {
  const path = bundlePath(location);
  if (!path || !(await exists(path))) return undefined;
  const ours = byName(saved ?? (await readProfileAt(location.path)).files);
  const zipped = await readProfileAt(path).catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
  });
  if (!zipped) return { unreadable: true };

  const theirs = byName(zipped.files);
  // A controller has no use for version.txt, so either side may go without.
  const onlyIn = (one: typeof ours, other: typeof ours): string[] =>
    [...one].filter(([name]) => !other.has(name) && fileKind(name) !== 'version').map(([, file]) => file.path);
  const changed = [...ours]
    .filter(([name, file]) => wording(theirs.get(name) ?? file) !== wording(file))
    .map(([, file]) => file.path);
  const [missing, extra] = [onlyIn(ours, theirs), onlyIn(theirs, ours)];
  return changed.length + missing.length + extra.length > 0 ? { changed, missing, extra } : undefined;
}

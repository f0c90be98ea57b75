import { join } from 'node:path';
import { Failure } from '../../../shared/basics/result';
import { fileKind, type ProfileFile } from '../../../shared/files/profile-file';
import { exists } from '../disk/entries';
import { findProfileFolder, marksProfile } from '../disk/find-profile';
import { decodeFile } from '../encoding/decode-file';
import { readStored, type ProfileLocation } from './read-profile';
import { saveProfile } from './save-profile';

const isVersion = ({ path }: { path: string }): boolean => fileKind(path) === 'version';

/** Refuses a folder that already holds a profile: the two would be mixed. */
export async function requireFreeFolder(path: string): Promise<ProfileLocation> {
  if ((await exists(path)) && (await findProfileFolder(path))?.paths.some(marksProfile)) {
    throw new Failure('not-allowed', `${path} already holds a profile. Choose a new or empty folder.`);
  }
  return { kind: 'folder', path };
}

/** Writes a profile into a folder that holds none. A version.txt there may be another program's, so it is replaced only on request. */
export async function saveInNewFolder(
  path: string,
  files: readonly ProfileFile[],
  replace = false,
): Promise<ProfileLocation> {
  const location = await requireFreeFolder(path);
  const ours = files.find(isVersion);
  const stored = ours && (await readStored(location)).find(isVersion);
  const theirs = stored && (await decodeFile(stored.path, stored.bytes));
  if (theirs && !replace && theirs.text.trim() !== ours?.text.trim()) {
    throw new Failure(
      'would-replace',
      `${join(path, theirs.path)} holds another version, and would be replaced. Remove it, or choose another folder.`,
    );
  }
  // Under the name as it is spelled there, or the folder would end up with two.
  const named = files.map((file) => (theirs && file === ours ? { ...file, path: theirs.path } : file));
  await saveProfile(location, theirs ? [theirs] : [], named);
  return location;
}

import { lstat } from 'node:fs/promises';
import { basename, dirname, join, posix } from 'node:path';
import { Failure } from '../../../shared/basics/result';
import { isPluginFilePath } from '../../../shared/files/plugin-file';
import { isReadByName, listPluginFiles } from './list-plugin';

/** Unlike `exists`, true for a broken link too. */
const isTaken = (path: string): Promise<boolean> =>
  lstat(path).then(
    () => true,
    () => false,
  );

/** Refuses any path but those that are read from the plugin, and new ones that would be. */
export async function requireWritable(profileFolder: string, paths: readonly string[]): Promise<void> {
  const listing = await listPluginFiles(profileFolder);
  const isGone = basename(profileFolder) === 'profile' && !(await isTaken(dirname(profileFolder)));

  async function mayMakeFolder(folder: string): Promise<boolean> {
    if (listing.folders.includes(folder)) return true;
    if (folder === '../') return isGone;
    const isFree = !(await isTaken(join(profileFolder, folder.slice(0, -1))));
    return isFree && folder.toLowerCase() !== '../profile/' && mayMakeFolder(`${posix.dirname(folder)}/`);
  }

  for (const path of paths.filter((each) => !listing.paths.includes(each))) {
    const isNew = isPluginFilePath(path) && isReadByName(path.slice(3)) && !(await isTaken(join(profileFolder, path)));
    if (isNew && (await mayMakeFolder(`${posix.dirname(path)}/`))) continue;
    throw new Failure(
      'not-allowed',
      `${join(profileFolder, path)} is not among the plugin's own code and templates, so nothing was saved.`,
    );
  }
}

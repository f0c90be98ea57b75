// The plugin's code in another version of it: a commit, a folder or a zip. Each gives the files that the plugin reader
// would take from a folder, under the same paths, so that Compare can set them beside the open ones.

import { basename, posix } from 'node:path';
import { LIMITS, MEGABYTE } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { isPluginFilePath, shownPath } from '../../../shared/files/plugin-file';
import { findFile } from '../../../shared/files/positions';
import { groupBy } from '../../../shared/basics/collections';
import type { ComparedCode } from '../../../shared/host/revisions';
import { decodeFile } from '../encoding/decode-file';
import { ignoredAmong, listFiles, readBlobs, requireCommit } from '../git/repository';
import { isForeign, isReadByName } from '../plugin/list-plugin';
import { findPluginFolder } from '../plugin/plugin-folder';
import { readPluginFiles } from '../plugin/read-plugin-files';
import type { ProfileLocation } from './read-profile';
import { asCheckedOut } from './read-revision';

/** The code around the profile at `location` in a commit. Undefined for a profile that stands alone. */
export async function readCodeAt(location: ProfileLocation, ref: string): Promise<ComparedCode | undefined> {
  const root = location.kind === 'folder' && (await findPluginFolder(location.path));
  if (!root) return undefined;
  return orFailure(async () => {
    const commit = await requireCommit(root, ref);
    const listed = await listFiles(root, commit);
    const now = await readPluginFiles(location.path);
    const present = now.files.map(({ path }) => shownPath(path));
    const paths = codePaths(listed, basename(location.path), present);
    const { files, leftOut } = await decodeCode(paths, await readBlobs(root, commit, paths));

    const committed = new Set(listed);
    const absent = present.filter((path) => !committed.has(path));
    // A commit lists a submodule as one name, without its files.
    const inSubmodules = absent.filter((path) => foldersOf(path).some((folder) => committed.has(folder)));
    const unknown = [...inSubmodules, ...(await untrackedAndIgnored(root, absent))].map((path) => `../${path}`);
    return {
      files: files.map((file) => asCheckedOut(file, findFile(now.files, file.path))),
      leftOut: [...new Set([...leftOut, ...unknown, ...now.unread.map(({ path }) => path)])],
    };
  });
}

/** The code around the profile in a folder or a zip. Undefined where there is none. */
export async function readCodeBeside(location: ProfileLocation): Promise<ComparedCode | undefined> {
  const code = await orFailure(async () => {
    if (location.kind === 'zip') return readZippedCode(location.path, location.prefix);
    const { files, unread } = await readPluginFiles(location.path);
    return { files, leftOut: unread.map(({ path }) => path) };
  });
  return code.files.length > 0 || code.failure ? code : undefined;
}

/** `prefix` leads to the profile, as `plugin-main/profile/` does. */
async function readZippedCode(zipPath: string, prefix: string): Promise<ComparedCode> {
  const profileFolder = posix.basename(prefix);
  if (profileFolder.toLowerCase() !== 'profile') return { files: [], leftOut: [] };
  const root = prefix.slice(0, -'profile/'.length);
  const { fileEntries, loadZip } = await import('../zip/zip-entries');
  const entries = new Map(
    fileEntries(await loadZip(zipPath))
      .filter(({ path }) => path.startsWith(root))
      .map(({ path, file }) => [path.slice(root.length), file]),
  );
  const paths = codePaths([...entries.keys()], profileFolder);
  return decodeCode(paths, await Promise.all(paths.map((path) => entries.get(path)!.async('nodebuffer'))));
}

/** The profile can still be compared when its code cannot. */
async function orFailure(read: () => Promise<ComparedCode>): Promise<ComparedCode> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Failure) return { files: [], leftOut: [], failure: error.message };
    throw error;
  }
}

/** `a/b/c.py` is in `a` and `a/b`. */
function foldersOf(path: string): string[] {
  const names = path.split('/').slice(0, -1);
  return names.map((_, index) => names.slice(0, index + 1).join('/'));
}

/** Those of a plugin's paths that the reader takes. `alsoRead` is for an entry point that has no extension. */
function codePaths(paths: readonly string[], profileFolder: string, alsoRead: readonly string[] = []): string[] {
  const children = groupBy([...new Set(paths.flatMap((path) => [...foldersOf(path), path]))], (path) =>
    posix.dirname(path),
  );
  const foreign = new Set(
    [...children].flatMap(([folder, inside]) =>
      isForeign(inside.map((path) => posix.basename(path))) ? [folder] : [],
    ),
  );
  const named = new Set(alsoRead);
  const wanted = paths.filter(
    (path) =>
      (isReadByName(path) || named.has(path)) &&
      isPluginFilePath(`../${path}`) &&
      !foldersOf(path).some((folder) => folder === profileFolder || foreign.has(folder)),
  );
  if (wanted.length > LIMITS.pluginFiles)
    throw new Failure('too-large', `The plugin is past the limit of ${LIMITS.pluginFiles} files of code.`);
  return wanted;
}

async function decodeCode(paths: readonly string[], contents: readonly (Buffer | undefined)[]): Promise<ComparedCode> {
  const code: ComparedCode = { files: [], leftOut: [] };
  for (const [index, bytes] of contents.entries()) {
    const path = `../${paths[index]}`;
    if (bytes && bytes.length <= LIMITS.fileMegabytes * MEGABYTE) code.files.push(await decodeFile(path, bytes));
    else code.leftOut.push(path);
  }
  return code;
}

/** Such a file, which often holds the author's keys, is in no commit, and so it is not new either. */
async function untrackedAndIgnored(root: string, paths: readonly string[]): Promise<string[]> {
  const ignored = await ignoredAmong(root, paths);
  if (ignored.length === 0) return [];
  const tracked = new Set(await listFiles(root, await requireCommit(root, 'HEAD')));
  return ignored.filter((path) => !tracked.has(path));
}

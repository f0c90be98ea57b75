import {
  chmod,
  constants,
  copyFile,
  lstat,
  mkdir,
  readdir,
  realpath,
  rm,
  stat,
  symlink,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { Failure } from '../../../shared/basics/result';
import { isPluginFilePath } from '../../../shared/files/plugin-file';
import { fileKind, type ProfileFile } from '../../../shared/files/profile-file';
import { errorCode, onDisk } from '../disk/disk-failure';
import { exists } from '../disk/entries';
import { listProfileFiles } from '../disk/find-profile';
import { patiently } from '../disk/patiently';
import { encodeFile } from '../encoding/encode-file';
import { profileFolderName } from './plan-run';

const LEFT_OUT = /^(\.git|\.hg|\.svn|\.tox|__pycache__|\.\w+_cache)$/;
const OLD_LOGS = /^(logs|crash\.log)$/;
const LIBRARIES = /^(node_modules|(site|dist)-packages)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;
const MOST_FILES = 20_000;
const MOST_MEGABYTES = 1000;
const OWNER_WRITES = 0o200;

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/**
 * Copies a plugin to `copy`, a real path. Only installed libraries are linked, as a plugin may write anywhere else. For
 * the same reason, a link of the author's becomes a copy of what it leads to.
 */
export async function copyPlugin(folder: string, copy: string): Promise<void> {
  const root = await realpath(folder);
  let [files, bytes] = [0, 0];

  async function copyEntry(path: string, to: string, above: readonly string[]): Promise<void> {
    const from = await realpath(path);
    const stats = await stat(from);
    if (++files > MOST_FILES || (bytes += stats.size) > MOST_MEGABYTES * 1e6)
      throw new Failure(
        'too-large',
        `The plugin runs from a copy, and with ${path} it is past the limit of ${MOST_FILES} files or ${MOST_MEGABYTES} MB.`,
      );
    if (stats.isFile()) {
      await copyFile(from, to, constants.COPYFILE_FICLONE);
      if (!(stats.mode & OWNER_WRITES)) await chmod(to, stats.mode | OWNER_WRITES);
    }
    // A link to a folder above would never end.
    if (!stats.isDirectory() || [...above, copy].some((each) => isWithin(from, each))) return;
    const names = await readdir(from);
    const isLibrary = LIBRARIES.test(basename(path)) || names.some((name) => ENVIRONMENT_MARK.test(name));
    // A junction needs no privilege on Windows.
    await (isLibrary ? symlink(from, to, 'junction') : copyFolder(from, to, names, above));
  }

  async function copyFolder(from: string, to: string, names: string[], above: readonly string[]): Promise<void> {
    await mkdir(to);
    for (const name of names) {
      if (LEFT_OUT.test(name) || (from === root && OLD_LOGS.test(name))) continue;
      await onDisk('read', join(from, name), () =>
        copyEntry(join(from, name), join(to, name), [...above, from]).catch((error: unknown) => {
          // What we cannot read, the plugin could not either.
          if (!['ENOENT', 'ELOOP', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
        }),
      );
    }
  }

  await copyFolder(root, copy, await readdir(root), []);
}

/** Lays the files as they are being edited over a copy. Answers with the copy's profile folder. */
export async function layOver(copy: string, files: readonly ProfileFile[]): Promise<string> {
  const profile = join(copy, await profileFolderName(copy));
  await mkdir(profile, { recursive: true });
  for (const path of await listProfileFiles(profile)) await patiently(() => rm(join(profile, path)));
  for (const file of files) {
    const path = join(profile, file.path);
    if (!(fileKind(file.path) || isPluginFilePath(file.path)) || (await isThroughLink(copy, path))) continue;
    const { bytes } = await encodeFile(file);
    await onDisk('write', path, () => mkdir(dirname(path), { recursive: true }).then(() => writeFile(path, bytes)));
  }
  return profile;
}

async function isThroughLink(copy: string, path: string): Promise<boolean> {
  if (path === copy) return false;
  return ((await exists(path)) && (await lstat(path)).isSymbolicLink()) || isThroughLink(copy, dirname(path));
}

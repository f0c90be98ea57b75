// Single files and folders: reads within limits, writes that are whole or not at all, and errors in plain words.

import { randomUUID } from 'node:crypto';
import { access, constants, mkdir, open, realpath, rename, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { RawFile } from '../encoding/encode-file';
import { onDisk } from './disk-failure';
import { exists } from './entries';
import { patiently } from './patiently';

interface WriteOptions {
  /** A new file is for its owner alone. */
  isPrivate?: boolean;
  /** The paths whose symbolic link is replaced, in place of the file that it leads to. */
  unlink?: readonly string[];
  /** Runs once all is ready and nothing is replaced yet. It may throw to call the whole off. */
  lastCheck?(): Promise<void>;
}

/**
 * Replaces files whole, keeping their permissions and any link to them, and creating missing folders. All are written
 * aside before the first is replaced, so a full disk or a read-only folder leaves every old file as it was, and no new folder.
 * write-file-atomic will not do: it ignores a short write, so a nearly full disk leaves a truncated file.
 */
export async function writeWholeFiles(
  files: readonly RawFile[],
  { isPrivate, unlink, lastCheck }: WriteOptions = {},
): Promise<void> {
  const staged: { path: string; target: string; temporary: string }[] = [];
  const newFolders: string[] = [];
  try {
    for (const { path, bytes } of files) {
      const target = unlink?.includes(path) ? path : await realpath(path).catch(() => path);
      const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
      staged.push({ path, target, temporary });
      newFolders.push(...(await missingFolders(resolve(dirname(target)))));
      await onDisk('write', path, () => writeLike(target, temporary, bytes, isPrivate ? 0o600 : 0o666));
    }
    await lastCheck?.();
    for (const { path, target, temporary } of staged)
      await onDisk('write', path, () => patiently(() => rename(temporary, target)));
  } catch (error) {
    for (const { temporary } of staged) await rm(temporary, { force: true }).catch(() => undefined);
    // rmdir spares a folder that something has been put in meanwhile.
    for (const folder of newFolders.reverse()) await rmdir(folder).catch(() => undefined);
    throw error;
  }
}

/** Outermost first. */
async function missingFolders(folder: string): Promise<string[]> {
  const parent = dirname(folder);
  return parent === folder || (await exists(folder)) ? [] : [...(await missingFolders(parent)), folder];
}

export const writeWholeFile = (path: string, bytes: Buffer, options?: WriteOptions): Promise<void> =>
  writeWholeFiles([{ path, bytes }], options);

async function writeLike(target: string, temporary: string, bytes: Buffer, newMode: number): Promise<void> {
  const old = await stat(target).catch(() => undefined);
  if (old?.isDirectory()) throw Object.assign(new Error('It is a folder'), { code: 'EISDIR' });
  // Renaming over a read-only file would succeed, against its owner's wish.
  if (old) await access(target, constants.W_OK);
  else await mkdir(dirname(target), { recursive: true });

  const file = await open(temporary, 'wx', newMode);
  try {
    // Only root may give a file away; for anyone else the new file is their own.
    if (old) await file.chown(old.uid, old.gid).catch(() => undefined);
    // Some mounted shares have no permissions to set.
    if (old) await file.chmod(old.mode).catch(() => undefined);
    await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}

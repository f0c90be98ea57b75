// A whole profile on disk, in a folder or a zip: reading it, saving it, and seeing what others changed.

import { stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { ProfileBudget } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { byPath, type ProfileFile } from '../../../shared/files/profile-file';
import { onDisk } from '../disk/disk-failure';
import { exists } from '../disk/entries';
import { EXPECTED_PARTS, findProfileFolder, listProfileFiles } from '../disk/find-profile';
import { readLimited } from '../disk/read-limited';
import { decodeFile } from '../encoding/decode-file';
import type { RawFile } from '../encoding/encode-file';

/** Where a profile's files are: under a folder, or in a zip with `prefix` ahead of each entry's name. */
export type ProfileLocation = { kind: 'folder'; path: string } | { kind: 'zip'; path: string; prefix: string };

export interface StoredProfile {
  name: string;
  location: ProfileLocation;
  files: ProfileFile[];
}

interface RawProfile {
  location: ProfileLocation;
  files: RawFile[];
}

/** Reads a profile folder, a plugin folder that holds `profile/`, or a zip. */
export async function readProfileAt(path: string): Promise<StoredProfile> {
  const absolute = resolve(path);
  const stats = await onDisk('read', absolute, () => stat(absolute));
  if (!stats.isDirectory() && !stats.isFile()) {
    throw new Failure('not-a-profile', `${absolute} is not a profile: expected a folder or a zip.`);
  }
  const { location, files } = await (stats.isDirectory() ? readFolder(absolute) : readZip(absolute));
  return {
    name: profileName(location),
    location,
    files: await Promise.all(files.sort(byPath).map((file) => decodeFile(file.path, file.bytes))),
  };
}

/** What an opened profile's place holds now: nothing, if it is gone. */
export async function readStored(location: ProfileLocation): Promise<RawFile[]> {
  const { path } = location;
  if (!(await exists(path))) return [];
  return location.kind === 'zip'
    ? (await readZip(path, location.prefix)).files
    : readFiles(path, await listProfileFiles(path));
}

export const bytesByPath = (files: readonly RawFile[]): Map<string, Buffer> =>
  new Map(files.map(({ path, bytes }) => [path, bytes]));

/** Undefined stands for a file that does not exist. */
export const sameBytes = (a?: Buffer, b?: Buffer): boolean => (a && b ? a.equals(b) : a === b);

/** Nearly every profile is called `profile`, so the plugin's folder names it better. */
export function profileName({ kind, path }: ProfileLocation): string {
  const own = kind === 'zip' ? basename(path).replace(/\.zip$/i, '') : basename(path);
  return (own.toLowerCase() === 'profile' && basename(dirname(path))) || own;
}

async function readFolder(folder: string): Promise<RawProfile> {
  const found = await findProfileFolder(folder);
  if (!found) {
    throw new Failure(
      'not-a-profile',
      `${folder} is not a profile: expected ${EXPECTED_PARTS} in it or in its profile/ folder.`,
    );
  }
  return { location: { kind: 'folder', path: found.root }, files: await readFiles(found.root, found.paths) };
}

async function readFiles(root: string, paths: readonly string[]): Promise<RawFile[]> {
  const budget = new ProfileBudget(root);
  const files: RawFile[] = [];
  for (const path of paths)
    files.push({ path, bytes: await readLimited(join(root, path), (size) => budget.take(path, size)) });
  return files;
}

async function readZip(path: string, known?: string): Promise<RawProfile> {
  const { readZippedProfile } = await import('../zip/read-zip');
  const { prefix, files } = await readZippedProfile(path, known);
  return { location: { kind: 'zip', path, prefix }, files };
}

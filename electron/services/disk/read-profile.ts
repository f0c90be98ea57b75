import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { byPath, type ProfileFile } from '../../../shared/files/profile-file';
import { Failure } from '../../../shared/host/result';
import { decodeFile } from '../encoding/decode-file';
import type { RawFile } from '../encoding/encode-file';
import { onDisk } from './disk-failure';
import { EXPECTED_PARTS, findProfileFolder } from './find-profile';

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
  const files: RawFile[] = [];
  for (const path of found.paths) {
    const file = join(found.root, path);
    files.push({ path, bytes: await onDisk('read', file, () => readFile(file)) });
  }
  return { location: { kind: 'folder', path: found.root }, files };
}

async function readZip(path: string): Promise<RawProfile> {
  const { readZippedProfile } = await import('../zip/read-zip');
  const { prefix, files } = await readZippedProfile(path);
  return { location: { kind: 'zip', path, prefix }, files };
}

// The plugin around a profile folder: its code, manifests and templates. They are read as text, and never run.

import { join } from 'node:path';
import { LIMITS, requireWithin } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { byPath, type ProfileFile } from '../../../shared/files/profile-file';
import { errorMessage } from '../disk/disk-failure';
import { readLimited } from '../disk/read-limited';
import { decodeFile } from '../encoding/decode-file';
import type { RawFile } from '../encoding/encode-file';
import { listPluginFiles, type PluginListing, type Unread } from './list-plugin';

export interface PluginFiles<File> {
  readonly files: File[];
  /** Past a limit, or unreadable. */
  readonly unread: Unread[];
}

export async function readPluginFiles(profileFolder: string): Promise<PluginFiles<ProfileFile>> {
  const { files, unread } = await readPluginBytes(profileFolder);
  return { files: await Promise.all(files.map(({ path, bytes }) => decodeFile(path, bytes))), unread };
}

export async function readPluginBytes(profileFolder: string, listing?: PluginListing): Promise<PluginFiles<RawFile>> {
  const { paths, unread } = listing ?? (await listPluginFiles(profileFolder));
  const files: RawFile[] = [];
  let total = 0;
  for (const path of paths) {
    try {
      if (files.length >= LIMITS.pluginFiles)
        throw new Failure('too-large', `The plugin is past the limit of ${LIMITS.pluginFiles} files of code.`);
      const bytes = await readLimited(join(profileFolder, path), (size) => {
        requireWithin(size, LIMITS.fileMegabytes, 'It', 'for one file');
        requireWithin(total + size, LIMITS.pluginMegabytes, 'The plugin', 'of code');
      });
      total += bytes.length;
      // An entry point with no extension may be a compiled program.
      if (/\.\w+$/.test(path) || !bytes.includes(0)) files.push({ path, bytes });
    } catch (error) {
      unread.push({ path, reason: errorMessage(error) });
    }
  }
  return { files: files.sort(byPath), unread };
}

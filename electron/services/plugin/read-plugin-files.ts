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

const AT_ONCE = 16;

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
  function admit(size: number): void {
    if (files.length >= LIMITS.pluginFiles)
      throw new Failure('too-large', `The plugin is past the limit of ${LIMITS.pluginFiles} files of code.`);
    requireWithin(total + size, LIMITS.pluginMegabytes, 'The plugin', 'of code');
  }
  for (let first = 0; first < paths.length; first += AT_ONCE) {
    const batch = paths.slice(first, first + AT_ONCE);
    const results = await Promise.allSettled(
      batch.map((path) =>
        readLimited(join(profileFolder, path), (size) => {
          requireWithin(size, LIMITS.fileMegabytes, 'It', 'for one file');
          admit(size);
        }),
      ),
    );
    // Counted in order, so that a limit always leaves out the same files.
    for (const [index, result] of results.entries()) {
      const path = batch[index]!;
      try {
        if (result.status === 'rejected') throw result.reason;
        const bytes = result.value;
        admit(bytes.length);
        total += bytes.length;
        // An entry point with no extension may be a compiled program.
        if (/\.\w+$/.test(path) || !bytes.includes(0)) files.push({ path, bytes });
      } catch (error) {
        unread.push({ path, reason: errorMessage(error) });
      }
    }
  }
  return { files: files.sort(byPath), unread };
}

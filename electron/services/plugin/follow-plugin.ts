import { createHash } from 'node:crypto';
import type { PluginChanges } from '../../../shared/host/contract';
import { decodeFile } from '../encoding/decode-file';
import { listPluginFiles } from './list-plugin';
import { readPluginBytes } from './read-plugin-files';

/**
 * The plugin's files whose digest is not the `known` one. `watched` names what must change on disk before the answer
 * can: the files, and the folders that a new one could appear in.
 */
export async function pluginChanges(
  profileFolder: string,
  known: Readonly<Record<string, string>>,
): Promise<PluginChanges & { watched: string[] }> {
  const listing = await listPluginFiles(profileFolder);
  const { files, unread } = await readPluginBytes(profileFolder, listing);
  const digests = Object.fromEntries(
    files.map(({ path, bytes }) => [path, createHash('sha256').update(bytes).digest('base64')]),
  );
  const changed = files.filter(({ path }) => known[path] !== digests[path]);
  const isPlugin = listing.folders.length > 0;
  return {
    isPlugin,
    digests,
    changed: await Promise.all(changed.map(({ path, bytes }) => decodeFile(path, bytes))),
    unread,
    watched: isPlugin ? [...listing.folders, ...listing.paths] : ['../'],
  };
}

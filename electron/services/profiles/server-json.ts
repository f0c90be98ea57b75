import { basename, join } from 'node:path';
import { SERVER_JSON, serverVersionIn } from '../../../shared/plugin/server-version';
import { readTextFile } from '../disk/read-limited';
import type { ProfileLocation } from './read-profile';

/** Only a plugin's own `profile/` has a `server.json` beside it. */
export async function readPluginVersion({ kind, path }: ProfileLocation): Promise<string | undefined> {
  if (kind !== 'folder' || basename(path).toLowerCase() !== 'profile') return undefined;
  return serverVersionIn((await readTextFile(join(path, SERVER_JSON)).catch(() => undefined))?.text);
}

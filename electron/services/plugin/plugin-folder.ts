import { readdir } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { LIMITS, requireWithin } from '../../../shared/basics/limits';
import { isSamePath } from '../disk/file-names';
import { readLimited } from '../disk/read-limited';

const INTERFACE = /udi[_-]interface|polyinterface|pgc_interface/;
const TELLTALE = /^(package\.json|requirements\.txt|[^.].*\.(py|[cm]?js))$/;
const MOST_TELLTALES = 40;

/** The plugin that a profile folder belongs to. A `profile/` that merely lies among other things has none. */
export async function findPluginFolder(profileFolder: string): Promise<string | undefined> {
  const folder = dirname(profileFolder);
  if (basename(profileFolder).toLowerCase() !== 'profile' || holdsAnything(folder)) return undefined;
  const names = await readdir(folder).catch((): string[] => []);
  if (names.includes('server.json')) return folder;
  for (const name of names.filter((each) => TELLTALE.test(each)).slice(0, MOST_TELLTALES))
    if (INTERFACE.test(await peek(join(folder, name)))) return folder;
  return undefined;
}

export const holdsAnything = (folder: string): boolean =>
  [homedir(), tmpdir(), dirname(folder)].some((each) => isSamePath(each, folder)) ||
  /^(downloads|desktop|documents)$/i.test(basename(folder));

/** A file's text, well enough to search it for ASCII. Empty if it cannot be had. */
export const peek = (path: string): Promise<string> =>
  readLimited(path, (size) => requireWithin(size, LIMITS.fileMegabytes, path, 'for one file')).then(
    (bytes) => bytes.toString('latin1'),
    () => '',
  );

import type { Dirent } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, isAbsolute, join, posix, relative, sep } from 'node:path';
import { LIMITS } from '../../../shared/basics/limits';
import { byPath } from '../../../shared/files/profile-file';
import type { PluginFacts } from '../../../shared/plugin/facts';
import { errorMessage, onDisk } from '../disk/disk-failure';
import { findPluginFolder, peek } from './plugin-folder';

export type Unread = PluginFacts['unread'][number];

export interface PluginListing {
  /** Relative to the profile, as in `../nodes/zone.py`. */
  readonly paths: string[];
  /** Those that were looked through, as in `../nodes/`. */
  readonly folders: string[];
  readonly unread: Unread[];
}

const CODE = /\.(py|[cm]?js)$/i;
const MANIFEST = /^(server|package)\.json$/;
const TEMPLATE =
  /(^|\/)[^/]*templ[^/]*\/.*\.(txt|xml)$|(^|\/)(en_us|nodedefs?|editors?)[^/]*\.(txt|xml|template|tmpl|in)$/i;
const FOREIGN_FOLDER = /^(node_modules|(site|dist)-packages|__pycache__)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;

/** `path` is relative to the plugin. */
export const isReadByName = (path: string): boolean =>
  (CODE.test(path) || MANIFEST.test(path) || TEMPLATE.test(path)) &&
  !path.split('/').some((name) => FOREIGN_FOLDER.test(name));

/** The plugin's files, without reading its code. Nothing, for a profile that stands alone. */
export async function listPluginFiles(profileFolder: string): Promise<PluginListing> {
  const [paths, unread]: [string[], Unread[]] = [[], []];
  const root = await findPluginFolder(profileFolder);
  if (!root) return { paths, folders: [], unread };
  const [realRoot, entryPoint] = [await realpath(root), await entryPointOf(root)];
  const isWanted = (path: string): boolean => isReadByName(path) || path === entryPoint;

  // Level by level, so that a limit cuts off the deepest files, and not the entry point.
  const folders = [''];
  const own: string[] = [];
  let seen = 0;
  for (const folder of folders) {
    if (seen > LIMITS.pluginEntries) {
      const reason = `The plugin is past the limit of ${LIMITS.pluginEntries} files and folders to look through.`;
      unread.push({ path: `../${folder}`, reason });
      break;
    }
    const place = join(root, folder);
    const children = await onDisk('read', `../${folder}`, () => readdir(place, { withFileTypes: true })).catch(
      (error: unknown): Dirent[] => (unread.push({ path: `../${folder}`, reason: errorMessage(error) }), []),
    );
    if (folder && isForeign(children.map(({ name }) => name))) continue;
    own.push(`../${folder}`);
    seen += children.length;
    for (const child of children) {
      const path = folder + child.name;
      // eslint-disable-next-line no-control-regex
      if (/^\.|[\\\x00-\x1f]/.test(child.name) || path === basename(profileFolder)) continue;
      // A link to a folder leads out, or to what is listed anyway.
      if (child.isDirectory() && !FOREIGN_FOLDER.test(child.name)) folders.push(`${path}/`);
      else if (isWanted(path) && (child.isFile() || (await isFileWithin(realRoot, join(root, path)))))
        paths.push(`../${path}`);
    }
  }
  const depth = (path: string): number => path.split('/').length;
  return { paths: paths.sort((a, b) => depth(a) - depth(b) || byPath({ path: a }, { path: b })), folders: own, unread };
}

/** A virtual environment, or another plugin. */
export const isForeign = (names: readonly string[]): boolean =>
  names.some((name) => ENVIRONMENT_MARK.test(name)) || (names.includes('server.json') && names.includes('profile'));

async function entryPointOf(root: string): Promise<string | undefined> {
  const named = /"executable"\s*:\s*"([^"]+)"/.exec(await peek(join(root, 'server.json')))?.[1];
  return named && /(^|\/)[^./]+(\.(ba)?sh)?$/.test(named) ? posix.normalize(named) : undefined;
}

async function isFileWithin(realRoot: string, link: string): Promise<boolean> {
  try {
    const way = relative(realRoot, await realpath(link));
    return way.split(sep)[0] !== '..' && !isAbsolute(way) && (await stat(link)).isFile();
  } catch {
    return false;
  }
}

import { lstat, realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { groupBy, unique } from '../../../shared/basics/collections';
import type { LinkedFiles } from '../../../shared/files/linked-files';
import type { ProfileLocation } from './read-profile';

interface DiskEntry {
  readonly path: string;
  /** With the links among its folders resolved. */
  readonly entry: string;
  /** With its own link resolved too. */
  readonly target: string;
  readonly isLink: boolean;
  readonly isInLinkedFolder: boolean;
  /** The device and inode, if the file has several hard links. */
  readonly inode?: string;
}

/** The groups among `paths` that lead to one file. A path need not exist yet. */
export async function findLinkedFiles(location: ProfileLocation, paths: readonly string[]): Promise<LinkedFiles[]> {
  if (location.kind === 'zip') return [];
  const folders = groupBy(unique(paths), (path) => dirname(join(location.path, path)));
  const entries = (await Promise.all([...folders].map(([folder, inside]) => entriesIn(folder, inside)))).flat();

  const found: LinkedFiles[] = [];
  for (const group of groupBy(entries, ({ target }) => target).values()) {
    // Without a link, they are two spellings of one name on a disk that ignores letter case.
    if (group.length < 2 || !group.some(({ isLink, isInLinkedFolder }) => isLink || isInLinkedFolder)) continue;
    found.push({
      kind: unique(group.map(({ entry }) => entry)).length < group.length ? 'folder' : 'symbolic',
      paths: group.map(({ path }) => path),
      links: group.filter(({ isLink }) => isLink).map(({ path }) => path),
    });
  }
  for (const [inode, group] of groupBy(entries, (entry) => entry.inode)) {
    if (inode && unique(group.map(({ target }) => target)).length > 1)
      found.push({ kind: 'hard', paths: group.map(({ path }) => path), links: [] });
  }
  return found;
}

async function entriesIn(folder: string, paths: readonly string[]): Promise<DiskEntry[]> {
  const realFolder = await realpath(folder).catch(() => folder);
  const isInLinkedFolder = (await lstat(folder).catch(() => undefined))?.isSymbolicLink() ?? false;
  return Promise.all(
    paths.map(async (path) => {
      const entry = join(realFolder, basename(path));
      const stats = await lstat(entry, { bigint: true }).catch(() => undefined);
      const isLink = stats?.isSymbolicLink() ?? false;
      const target = isLink ? await realpath(entry).catch(() => entry) : entry;
      const inode = stats && stats.nlink > 1n ? `${stats.dev} ${stats.ino}` : undefined;
      return { path, entry, target, isLink, isInLinkedFolder, inode };
    }),
  );
}

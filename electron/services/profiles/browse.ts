import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { byPath } from '../../../shared/files/profile-file';
import type { FolderListing } from '../../../shared/host/contract';
import { listEntries, type Entry } from '../disk/entries';
import { findProfileFolder } from '../disk/find-profile';

type Listed = FolderListing['entries'][number];

/** Reads a path as it is typed into a picker: `~` is the home folder, and a relative path starts at `base`. */
export function resolveTyped(base: string, typed: string): string {
  return resolve(
    base,
    typed.replace(/^~(?=$|[/\\])/, () => homedir()),
  );
}

/** A folder's visible folders, then its files with an extension. */
export async function browseFolder(path: string, extension?: string): Promise<FolderListing> {
  const visible = (await listEntries(path)).filter(({ name }) => !name.startsWith('.')).sort(byPath);
  const folders = await Promise.all(visible.filter(({ isFolder }) => isFolder).map(describeFolder));
  const files = visible
    .filter(
      ({ name, isFolder }) =>
        !isFolder && extension && (extension === '*' || name.toLowerCase().endsWith(`.${extension}`)),
    )
    .map(({ name, path }): Listed => ({ name, path, kind: 'file' }));
  const parent = dirname(path);
  return { path, ...(parent !== path && { parent }), entries: [...folders, ...files] };
}

async function describeFolder({ name, path }: Entry): Promise<Listed> {
  // One unreadable folder must not hide its neighbours.
  const profile = await findProfileFolder(path).catch(() => undefined);
  return { name, path, kind: profile ? 'profile-folder' : 'folder' };
}

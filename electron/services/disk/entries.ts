import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { onDisk } from './disk-failure';

export interface Entry {
  name: string;
  path: string;
  isFolder: boolean;
}

/** The files and folders in a folder. Links count as what they point at; broken links, pipes and devices are left out. */
export async function listEntries(folder: string): Promise<Entry[]> {
  const children = await onDisk('read', folder, () => readdir(folder, { withFileTypes: true }));
  const entries: Entry[] = [];
  for (const child of children) {
    const path = join(folder, child.name);
    const target = child.isSymbolicLink() ? await stat(path).catch(() => undefined) : child;
    if (target?.isDirectory() || target?.isFile())
      entries.push({ name: child.name, path, isFolder: target.isDirectory() });
  }
  return entries;
}

export function exists(path: string): Promise<boolean> {
  return stat(path).then(
    () => true,
    () => false,
  );
}

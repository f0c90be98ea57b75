import { fileKind } from '../../../shared/files/profile-file';
import { listEntries, type Entry } from './entries';

export const EXPECTED_PARTS = 'nodedef/*.xml, editor/*.xml or nls/*.txt';

export interface ProfileFolder {
  root: string;
  /** Relative to `root`. */
  paths: string[];
}

/** Many folders that are not profiles have a version.txt, so that file alone does not make one. */
export function marksProfile(path: string): boolean {
  const kind = fileKind(path);
  return kind !== undefined && kind !== 'version';
}

/** The profile in `folder` itself or in its `profile/`. One with files wins over one with only empty part folders. */
export async function findProfileFolder(folder: string): Promise<ProfileFolder | undefined> {
  const entries = await listEntries(folder);
  const own = await scan(folder, entries);
  if (own.paths.some(marksProfile)) return own;
  const inner = entries.find(({ name, isFolder }) => isFolder && name.toLowerCase() === 'profile');
  const candidates = inner ? [await scan(inner.path, await listEntries(inner.path)), own] : [own];
  return candidates.find(({ paths, hasEmptyPart }) => hasEmptyPart || paths.some(marksProfile));
}

/** The profile files that a known profile folder holds now. */
export const listProfileFiles = async (root: string): Promise<string[]> =>
  (await scan(root, await listEntries(root))).paths;

async function scan(root: string, entries: Entry[]): Promise<ProfileFolder & { hasEmptyPart: boolean }> {
  const parts = entries.filter(({ name, isFolder }) => isFolder && /^(nodedef|editor|linkdef|nls)$/i.test(name));
  const paths = entries.filter(({ isFolder }) => !isFolder).map(({ name }) => name);
  let hasEmptyPart = false;
  for (const part of parts) {
    const children = await listEntries(part.path);
    hasEmptyPart ||= children.every(({ name }) => name.startsWith('.'));
    for (const { name, isFolder } of children) if (!isFolder) paths.push(`${part.name}/${name}`);
  }
  return { root, paths: paths.filter((path) => fileKind(path)), hasEmptyPart };
}

import { findFile } from '../files/positions';
import type { ProfileFile } from '../files/profile-file';
import { changedPaths } from './history';
import { mergeFile } from './merge-files';

export interface OutsideChanges {
  /** New files too. */
  changed: ProfileFile[];
  removed: string[];
}

/** One file that changed on disk. A side is undefined where the file does not exist there. */
export interface OutsideChange {
  readonly path: string;
  readonly mine: ProfileFile | undefined;
  readonly theirs: ProfileFile | undefined;
  /** It was edited here too, and differently. */
  readonly clashes: boolean;
  /** For a clash on different lines, the file with the changes of both sides. */
  readonly both?: ProfileFile;
}

export function sortOutsideChanges(
  saved: readonly ProfileFile[],
  files: readonly ProfileFile[],
  { changed, removed }: OutsideChanges,
): OutsideChange[] {
  const edited = changedPaths(saved, files);
  return [...changed.map(({ path }) => path), ...removed].map((path) => {
    const [mine, theirs] = [findFile(files, path), findFile(changed, path)];
    const clashes = edited.includes(path) && mine?.text !== theirs?.text;
    return { path, mine, theirs, clashes, both: clashes ? mergeFile(findFile(saved, path), mine, theirs) : undefined };
  });
}

/** `files` with the disk's side of some changes. */
export function withTheirs(files: readonly ProfileFile[], changes: readonly OutsideChange[]): ProfileFile[] {
  return [
    ...files.filter((file) => !changes.some(({ path }) => path === file.path)),
    ...changes.flatMap(({ theirs }) => theirs ?? []),
  ];
}

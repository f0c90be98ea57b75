import { findFile } from '../files/positions';
import type { ProfileFile } from '../files/profile-file';
import { malformedFiles, readProfile } from '../profile/read-profile';
import { mergeTexts } from '../text/merge-texts';
import { changedPaths, sameEncoding } from './history';

type Files = readonly ProfileFile[];

const isMalformed = (file: ProfileFile): boolean => malformedFiles(readProfile([file])).length > 0;

/** One file with what both sides did to it, if their changes leave each other alone. */
export function mergeFile(base?: ProfileFile, mine?: ProfileFile, theirs?: ProfileFile): ProfileFile | undefined {
  if (!base || !mine || !theirs) return undefined;
  const text = mergeTexts(base.text, mine.text, theirs.text);
  if (text === undefined) return undefined;
  const merged = { ...theirs, text, encoding: (sameEncoding(base.encoding, mine.encoding) ? theirs : mine).encoding };
  return isMalformed(merged) && !isMalformed(mine) && !isMalformed(theirs) ? undefined : merged;
}

/** `theirs` with the changes from `base` to `mine`. Where `clashes` names any path, `files` is of no use. */
export function mergeFiles(base: Files, mine: Files, theirs: Files): { files: ProfileFile[]; clashes: string[] } {
  const [touched, moved, unlike] = [changedPaths(base, mine), changedPaths(base, theirs), changedPaths(mine, theirs)];
  const files = theirs.filter(({ path }) => !touched.includes(path));
  const clashes: string[] = [];
  for (const path of touched) {
    const needsMerge = moved.includes(path) && unlike.includes(path);
    const own = findFile(mine, path);
    const file = needsMerge ? mergeFile(findFile(base, path), own, findFile(theirs, path)) : own;
    if (file) files.push(file);
    else if (needsMerge) clashes.push(path);
  }
  return { files, clashes };
}

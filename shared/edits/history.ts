import { findFile } from '../files/positions';
import type { FileEncoding, ProfileFile } from '../files/profile-file';
import { detach, differenceOf } from '../text/text-edit';

/** What one step did to one file. An encoding is absent on the side where the file does not exist. */
export interface FileChange {
  readonly path: string;
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
  readonly encodingBefore?: FileEncoding;
  readonly encodingAfter?: FileEncoding;
}

export const sameEncoding = (a?: FileEncoding, b?: FileEncoding): boolean =>
  a?.charset === b?.charset && a?.bom === b?.bom && a?.unknownName === b?.unknownName;

const displaced = (files: readonly ProfileFile[], others: readonly ProfileFile[]): Map<string, ProfileFile> =>
  new Map(files.filter((file, at) => file !== others[at]).map((file) => [file.path, file]));

/** The paths that differ, including files that only one side has. */
export function changedPaths(before: readonly ProfileFile[], after: readonly ProfileFile[]): string[] {
  // Most files are the same objects in the same places, and a plugin may have hundreds.
  const [olds, nows] = [displaced(before, after), displaced(after, before)];
  return [...new Set([...olds.keys(), ...nows.keys()])].filter((path) => {
    const [old, now] = [olds.get(path), nows.get(path)];
    return old !== now && (old?.text !== now?.text || !sameEncoding(old?.encoding, now?.encoding));
  });
}

export function changesBetween(before: readonly ProfileFile[], after: readonly ProfileFile[]): FileChange[] {
  return changedPaths(before, after).map((path) => {
    const [old, now] = [findFile(before, path), findFile(after, path)];
    const { start, end, text } = differenceOf(old?.text ?? '', now?.text ?? '');
    const removed = detach(old?.text.slice(start, end) ?? '');
    return {
      path,
      start,
      removed,
      inserted: detach(text),
      encodingBefore: old?.encoding,
      encodingAfter: now?.encoding,
    };
  });
}

export function applyChanges(files: readonly ProfileFile[], changes: readonly FileChange[]): ProfileFile[] {
  const untouched = files.filter((file) => !changes.some(({ path }) => path === file.path));
  const changed = changes.flatMap(({ path, start, removed, inserted, encodingAfter: encoding }) => {
    const old = findFile(files, path)?.text ?? '';
    return encoding
      ? [{ path, encoding, text: old.slice(0, start) + inserted + old.slice(start + removed.length) }]
      : [];
  });
  return [...untouched, ...changed];
}

export function invertChanges(changes: readonly FileChange[]): FileChange[] {
  return changes.map((change) => ({
    ...change,
    removed: change.inserted,
    inserted: change.removed,
    encodingBefore: change.encodingAfter,
    encodingAfter: change.encodingBefore,
  }));
}

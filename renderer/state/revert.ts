// Taking unsaved changes back. Each of these is one undo step.

import { declaredEncoding, encodingAfterEdit } from '../../shared/files/declared-encoding';
import { findFile } from '../../shared/files/positions';
import type { ProfileFile } from '../../shared/files/profile-file';
import { revertHunk, type Hunk } from '../../shared/text/line-diff';
import { useDocuments } from './documents';
import { replaceFiles } from './editing';

function replaceFile(path: string, file: ProfileFile | undefined): void {
  const others = useDocuments.getState().profile.files.filter((other) => other.path !== path);
  replaceFiles(file ? [...others, file] : others);
}

/** Brings back the saved text and encoding. A file that has never been saved is removed. */
export const revertFile = (path: string): void => replaceFile(path, findFile(useDocuments.getState().saved, path));

/** `hunk` is one of the differences between the saved file and the present one. A new or deleted file is one hunk. */
export function revertChange(path: string, hunk: Hunk): void {
  const { saved, profile } = useDocuments.getState();
  const before = findFile(saved, path);
  const after = findFile(profile.files, path);
  if (!before || !after) return revertFile(path);

  const text = revertHunk(before.text, after.text, hunk);
  const nameIn = (source: string): string | undefined => declaredEncoding(path, source)?.name;
  // The declaration alone would not bring back a byte-order mark, or bytes that never matched it.
  const restoresDeclaration = nameIn(text) !== nameIn(after.text) && nameIn(text) === nameIn(before.text);
  replaceFile(path, { path, text, encoding: restoresDeclaration ? before.encoding : encodingAfterEdit(after, text) });
}

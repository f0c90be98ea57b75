import { changedPaths, sameEncoding } from '../../../shared/edits/history';
import { isPluginPath } from '../../../shared/files/plugin-file';
import { findFile } from '../../../shared/files/positions';
import { byPath, type FileEncoding, type ProfileFile } from '../../../shared/files/profile-file';
import { diffLines, lineCount } from '../../../shared/text/line-diff';

export interface ChangedFile {
  readonly path: string;
  /** Undefined on the side where the file does not exist. */
  readonly before: ProfileFile | undefined;
  readonly after: ProfileFile | undefined;
  /** Numbers of lines. */
  readonly added: number;
  readonly removed: number;
}

/** The files that differ: those of the profile first, then the code. */
export function changedFiles(olds: readonly ProfileFile[], news: readonly ProfileFile[]): ChangedFile[] {
  return changedPaths(olds, news)
    .map((path) => {
      const before = findFile(olds, path);
      const after = findFile(news, path);
      const hunks = diffLines(before?.text ?? '', after?.text ?? '');
      const added = hunks.reduce((sum, hunk) => sum + lineCount(hunk.after), 0);
      const removed = hunks.reduce((sum, hunk) => sum + lineCount(hunk.before), 0);
      return { path, before, after, added, removed };
    })
    .sort((a, b) => Number(isPluginPath(a.path)) - Number(isPluginPath(b.path)) || byPath(a, b));
}

export const hasChangedLines = ({ added, removed }: ChangedFile): boolean => added + removed > 0;

const encodingName = ({ charset, bom, unknownName }: FileEncoding): string =>
  (unknownName ?? charset).toUpperCase() + (bom ? ' with BOM' : '');

/** Says what a diff of lines cannot show. Empty if there is nothing of the kind. */
export function describeHiddenChange(file: ChangedFile): string {
  const { before, after } = file;
  if (!before || !after) return hasChangedLines(file) ? '' : 'The file is empty.';
  const sentences: string[] = [];
  if (!sameEncoding(before.encoding, after.encoding))
    sentences.push(`The encoding changes from ${encodingName(before.encoding)} to ${encodingName(after.encoding)}.`);
  if (!hasChangedLines(file))
    sentences.push(before.text === after.text ? 'The text is the same.' : 'Only the line ends differ in the text.');
  return sentences.join(' ');
}

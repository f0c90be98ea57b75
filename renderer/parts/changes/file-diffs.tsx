// Two versions of a set of files: a list of those that differ, and the diff of the chosen one.

import { useMemo, useState, type ReactElement } from 'react';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { changedFiles } from './changed-files';
import { FileDiff, type FileDiffProps } from './file-diff';
import { FileList } from './file-list';
import './file-diffs.css';

interface FileDiffsProps extends Omit<FileDiffProps, 'file'> {
  before: readonly ProfileFile[];
  after: readonly ProfileFile[];
  /** For a caller that keeps the chosen file itself. */
  choice?: readonly [path: string | undefined, choose: (path: string) => void];
}

export function FileDiffs({ before, after, choice, ...diff }: FileDiffsProps): ReactElement {
  const files = useMemo(() => changedFiles(before, after), [before, after]);
  const ownChoice = useState<string>();
  const [chosen, choose] = choice ?? ownChoice;
  const file = files.find(({ path }) => path === chosen) ?? files[0];
  if (!file) return <p className="empty muted">The files are the same.</p>;
  return (
    <div className="file-diffs fill">
      {files.length > 1 && <FileList files={files} chosen={file} onChoose={choose} />}
      <FileDiff file={file} {...diff} />
    </div>
  );
}

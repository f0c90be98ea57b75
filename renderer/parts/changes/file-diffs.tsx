import { useState, type ReactElement } from 'react';
import { changedPaths } from '../../../shared/edits/history';
import { shownPath } from '../../../shared/files/plugin-file';
import { findFile } from '../../../shared/files/positions';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { TextDiff } from '../monaco/text-diff';

interface FileDiffsProps {
  names: readonly [before: string, after: string];
  before: readonly ProfileFile[];
  after: readonly ProfileFile[];
}

export function FileDiffs({ names, before, after }: FileDiffsProps): ReactElement {
  const paths = changedPaths(before, after);
  const [chosen, setChosen] = useState('');
  const path = paths.includes(chosen) ? chosen : paths[0];
  if (path === undefined) return <p className="empty muted">The files are the same.</p>;
  return (
    <>
      <div className="source-tabs" role="group" aria-label="File">
        {paths.map((each) => (
          <button
            type="button"
            key={each}
            className="mono"
            aria-pressed={each === path}
            onClick={() => setChosen(each)}
          >
            {shownPath(each)}
          </button>
        ))}
      </div>
      <TextDiff
        path={path}
        before={{ name: names[0], text: findFile(before, path)?.text }}
        after={{ name: names[1], text: findFile(after, path)?.text }}
      />
    </>
  );
}

import { useState, type ReactElement } from 'react';
import { changedPaths } from '../../../shared/edits/history';
import { findFile } from '../../../shared/files/positions';
import type { Profile } from '../../../shared/profile/model';
import { TextDiff } from '../monaco/text-diff';

interface FileDiffsProps {
  names: readonly [before: string, after: string];
  before: Profile;
  after: Profile;
}

export function FileDiffs({ names, before, after }: FileDiffsProps): ReactElement {
  const paths = changedPaths(before.files, after.files);
  const [chosen, setChosen] = useState('');
  const path = paths.includes(chosen) ? chosen : paths[0];
  if (path === undefined) return <p className="empty muted">The files are the same.</p>;
  return (
    <>
      <div className="source-tabs" role="group" aria-label="File">
        {paths.map((each) => (
          <button key={each} className="mono" aria-pressed={each === path} onClick={() => setChosen(each)}>
            {each}
          </button>
        ))}
      </div>
      <TextDiff
        path={path}
        before={{ name: names[0], text: findFile(before.files, path)?.text }}
        after={{ name: names[1], text: findFile(after.files, path)?.text }}
      />
    </>
  );
}

import { useEffect, useId, type KeyboardEvent, type ReactElement } from 'react';
import { isPluginPath, shownPath } from '../../../shared/files/plugin-file';
import { LIST_STEPS } from '../../ui/list-steps';
import type { ChangedFile } from './changed-files';

interface FileListProps {
  files: readonly ChangedFile[];
  chosen: ChangedFile;
  onChoose(path: string): void;
}

export function FileList({ files, chosen, onChoose }: FileListProps): ReactElement {
  const id = useId();
  const idOf = (file: ChangedFile): string => `${id}-${files.indexOf(file)}`;
  const chosenId = idOf(chosen);
  useEffect(() => void document.getElementById(chosenId)?.scrollIntoView({ block: 'nearest' }), [chosenId]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = LIST_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    onChoose(files[Math.max(0, Math.min(files.length - 1, files.indexOf(chosen) + step))]!.path);
  };
  const groups = Object.entries({
    Profile: files.filter(({ path }) => !isPluginPath(path)),
    Code: files.filter(({ path }) => isPluginPath(path)),
  }).filter(([, members]) => members.length > 0);

  return (
    <div
      className="changed-files"
      role="listbox"
      aria-label="Changed files"
      aria-activedescendant={chosenId}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {groups.map(([title, members]) => (
        <div key={title} role="group" aria-label={title}>
          <div className="eyebrow" aria-hidden>
            {title}
          </div>
          {members.map((file) => (
            <div
              key={file.path}
              id={idOf(file)}
              className="row"
              role="option"
              aria-selected={file === chosen}
              title={shownPath(file.path)}
              onClick={() => onChoose(file.path)}
            >
              <FileName path={file.path} /> <ChangeSummary file={file} />
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}

/** The name comes before its folder, so that a long path loses the less telling part. */
function FileName({ path }: { path: string }): ReactElement {
  const names = shownPath(path).split('/');
  return (
    <span className="clip grow">
      {names.at(-1)} <span className="muted small">{names.slice(0, -1).join('/')}</span>
    </span>
  );
}

export function ChangeSummary({ file: { before, after, added, removed } }: { file: ChangedFile }): ReactElement {
  if (!before) return <span className="change-summary good-text">new</span>;
  if (!after) return <span className="change-summary error-text">deleted</span>;
  return (
    <span className="change-summary">
      {added > 0 && <span className="good-text">+{added}</span>}{' '}
      {removed > 0 && <span className="error-text">−{removed}</span>}
    </span>
  );
}

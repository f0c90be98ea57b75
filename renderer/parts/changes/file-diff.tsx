import { ArrowDown, ArrowUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { shownPath } from '../../../shared/files/plugin-file';
import type { Hunk } from '../../../shared/text/line-diff';
import { LazyDiffEditor } from '../monaco/text-diff';
import { describeHiddenChange, hasChangedLines, type ChangedFile } from './changed-files';
import { ChangeSummary } from './file-list';

export interface FileDiffProps {
  file: ChangedFile;
  names: readonly [before: string, after: string];
  /** Without these, the diff is only to be read. */
  actions?: {
    open(path: string, line: number): void;
    revertChange(path: string, hunk: Hunk): void;
    revertFile(path: string): void;
  };
}

interface Shown {
  /** The version of the file that Monaco found `hunks` in. */
  readonly file?: ChangedFile;
  readonly hunks: readonly Hunk[];
  readonly current: number;
}

/** Inline, Monaco draws every deleted line at once. Side by side, it draws only those in sight. */
const MOST_INLINE_DELETIONS = 1000;

const isSameDiff = (a: ChangedFile, b: ChangedFile): boolean =>
  a.path === b.path && a.before?.text === b.before?.text && a.after?.text === b.after?.text;

/** One file's diff, under a bar that steps through its hunks. */
export function FileDiff({ file, names, actions }: FileDiffProps): ReactElement {
  const { path, before, after } = file;
  const [shown, setShown] = useState<Shown>({ hunks: [], current: 0 });
  const { hunks, current } = shown;
  const hasLines = hasChangedLines(file);
  // The hunks trail the texts by a moment, and an outdated one would revert the wrong lines.
  const isBusy = hasLines && !(shown.file && isSameDiff(shown.file, file));
  const isReady = hasLines && !isBusy && hunks.length > 0;

  const select = (index: number): void => setShown({ ...shown, current: (index + hunks.length) % hunks.length });
  const takeHunks = (found: readonly Hunk[]): void =>
    setShown({
      file,
      hunks: found,
      current: shown.file?.path === path ? Math.max(0, Math.min(current, found.length - 1)) : 0,
    });
  const revert = (index: number): void => {
    if (!hasLines) return actions?.revertFile(path);
    if (!isReady) return;
    select(index);
    actions?.revertChange(path, hunks[index]!);
  };
  const isInline = file.removed <= MOST_INLINE_DELETIONS;
  const hidden = describeHiddenChange(file);

  return (
    <section className="file-diff" aria-label={`Diff of ${shownPath(path)}`} aria-busy={isBusy}>
      <div className="row file-diff-bar">
        {actions && after ? (
          <button
            className="link mono"
            title="Open the file at this change"
            onClick={() => actions.open(path, isReady ? hunks[current]!.after.start : 1)}
          >
            <span className="clip">{shownPath(path)}</span>
          </button>
        ) : (
          <span className="mono clip">{shownPath(path)}</span>
        )}
        <ChangeSummary file={file} />
        <span className="grow" />
        {hasLines && hunks.length > 1 && (
          <span className="row hunk-steps">
            <span className="muted small" role="status">
              {current + 1} of {hunks.length}
            </span>
            <StepButton label="Previous change" icon={<ArrowUp />} onClick={() => select(current - 1)} />
            <StepButton label="Next change" icon={<ArrowDown />} onClick={() => select(current + 1)} />
          </span>
        )}
        {actions && (
          <>
            <button className="button" aria-disabled={hasLines && !isReady} onClick={() => revert(current)}>
              Revert change
            </button>
            <button className="button" onClick={() => actions.revertFile(path)}>
              Revert file
            </button>
          </>
        )}
      </div>
      {hidden && <p className={hasLines ? 'banner' : 'empty muted'}>{hidden}</p>}
      {hasLines && (
        <>
          <LazyDiffEditor
            key={String(isInline)}
            inline={isInline}
            path={path}
            before={{ name: names[0], text: before?.text }}
            after={{ name: names[1], text: after?.text }}
            controls={{ hunks, current, onSelect: select, onRevert: actions && revert }}
            onHunks={takeHunks}
          />
          <p className="row caption diff-legend">
            <span className="clip removed">− {names[0]}</span>
            <span className="clip added">+ {names[1]}</span>
            {isBusy && <span className="comparing">Comparing…</span>}
          </p>
        </>
      )}
    </section>
  );
}

function StepButton({ label, icon, onClick }: { label: string; icon: ReactElement; onClick(): void }): ReactElement {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} onClick={onClick}>
      {icon}
    </button>
  );
}

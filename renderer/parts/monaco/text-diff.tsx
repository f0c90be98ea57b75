import { lazy, Suspense, type ReactElement } from 'react';
import type { TextDiffProps } from './diff-editor';
import './source.css';

const DiffEditor = lazy(() => import('./diff-editor'));

/** Two versions of a file side by side. */
export function TextDiff(props: TextDiffProps): ReactElement {
  return (
    <div className="text-diff">
      {[props.before, props.after].map(({ name, text }, index) => (
        <span key={index} className="caption clip">
          {name}
          {text === undefined && ': no such file'}
        </span>
      ))}
      <Suspense fallback={<p className="muted">Loading the text editor…</p>}>
        <DiffEditor {...props} />
      </Suspense>
    </div>
  );
}

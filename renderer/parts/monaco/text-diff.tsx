import { lazy, Suspense, type ComponentProps, type ReactElement } from 'react';
import type { TextDiffProps } from './diff-editor';
import './source.css';

const DiffEditor = lazy(() => import('./diff-editor'));

export function LazyDiffEditor(props: ComponentProps<typeof DiffEditor>): ReactElement {
  return (
    <Suspense fallback={<p className="diff-editor empty muted">Loading the text editor…</p>}>
      <DiffEditor {...props} />
    </Suspense>
  );
}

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
      <LazyDiffEditor {...props} />
    </div>
  );
}

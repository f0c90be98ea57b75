import { createElement, type ReactElement } from 'react';
// Starts recording edits now, since the offer that reads them loads later.
import '../state/finished-steps';
import { usePlugin } from '../state/plugin';
import { later, useLater } from '../ui/later';
import { Boundary } from './boundary';

const PARTS = later(async () => ({
  summary: (await import('../flows/code/code-summary')).CodeSummary,
  offer: (await import('../flows/code/code-offer')).CodeOffer,
  run: (await import('../flows/run/run-buttons')).RunButtons,
  running: (await import('../flows/run/run-summary')).RunSummary,
}));

interface CodePartProps {
  name: 'summary' | 'offer' | 'run' | 'running';
}

/** A part of the window that only a profile with code around it has. */
export function CodePart({ name }: CodePartProps): ReactElement | false {
  const hasCode = usePlugin((state) => state.status === 'ready');
  return (
    hasCode && (
      <Boundary name={`code’s ${name}`}>
        <Loaded name={name} />
      </Boundary>
    )
  );
}

function Loaded({ name }: CodePartProps): ReactElement | undefined {
  const parts = useLater(PARTS);
  return parts && createElement(parts[name]);
}

import type { ReactElement } from 'react';
import type { RunPhase } from '../../../shared/host/plugin-run';
import { plural } from '../../../shared/text/words';
import { go } from '../../state/navigation';
import { useRun } from '../../state/run';
import './run.css';

const PHASES: Record<RunPhase, string> = {
  stopped: 'Not running',
  starting: 'Starting…',
  running: 'Running',
  stopping: 'Stopping…',
  crashed: 'Crashed',
};

export function Phase(): ReactElement {
  const phase = useRun((run) => run.phase);
  const isRefused = useRun((run) => run.phase === 'crashed' && run.refusal !== undefined);
  return <span className={`row run-phase ${phase}`}>{isRefused ? 'Could not start' : PHASES[phase]}</span>;
}

function showRun(): void {
  useRun.setState(({ flags, tab }) => ({ showsRest: false, tab: flags.length > 0 ? 'flags' : tab }));
  go({ screen: 'bench' });
}

/** For the status bar, so that a plugin never runs unseen. */
export function RunSummary(): ReactElement | undefined {
  const isStopped = useRun((run) => run.phase === 'stopped');
  const flags = useRun((run) => run.flags.length);
  if (isStopped) return undefined;
  return (
    <button className="row run-summary" title="Show the test bench" onClick={showRun}>
      <span className="muted">Plugin:</span> <Phase />{' '}
      {flags > 0 && <span className="warning-text">{plural(flags, 'flag')}</span>}
    </button>
  );
}

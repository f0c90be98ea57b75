import { Play, RotateCw, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { isLive, useRun } from '../../state/run';
import { restartPlugin, runPlugin, stopPlugin } from './run-actions';

/** For the toolbar. Run and Stop are one button, so that the focus stays on it. */
export function RunButtons(): ReactElement {
  const isRunning = useRun((run) => isLive(run.phase));
  return (
    <>
      {isRunning && (
        <button className="button" title="Restart the plugin" onClick={() => void restartPlugin()}>
          <RotateCw /> Restart
        </button>
      )}
      <button
        className="button"
        title={isRunning ? 'Stop the plugin' : 'Run the plugin on the test bench'}
        onClick={() => void (isRunning ? stopPlugin() : runPlugin())}
      >
        {isRunning ? <Square className="error-text" /> : <Play className="good-text" />} {isRunning ? 'Stop' : 'Run'}
      </button>
    </>
  );
}

// The test bench: live nodes, drawn with the profile being edited, and the traffic behind them. They come from the
// author's plugin, which the bench runs, or from a node server that speaks REST.

import { useState, type ReactElement } from 'react';
import { Screen } from '../../parts/frame/screen';
import { usePlugin } from '../../state/plugin';
import { useRun } from '../../state/run';
import { Segmented } from '../../ui/segmented';
import { Split } from '../../ui/split';
import { NoPlugin } from './no-plugin';
import { PluginBench } from './plugin-bench';
import { PluginTimeline } from './plugin-timeline';
import { RestBench } from './rest-bench';
import { TrafficLog } from './traffic-log';
import './bench.css';

const TIMELINE_PERCENT = 33;
let timelineSize: number | undefined;

export function BenchScreen(): ReactElement {
  const status = usePlugin((state) => state.status);
  const hasCode = usePlugin(({ files }) => files.some(({ path }) => /\.(py|[cm]?js)$/i.test(path)));
  const showsRest = useRun((run) => run.showsRest) || !hasCode;
  const [size, setSize] = useState(timelineSize);
  const kinds = hasCode && (
    <span className="bench-kinds">
      <Segmented
        label="On the bench"
        value={showsRest ? 'rest' : 'plugin'}
        onChange={(kind) => useRun.setState({ showsRest: kind === 'rest' })}
        options={[
          ['plugin', 'This plugin'],
          ['rest', 'A REST node server'],
        ]}
      />
    </span>
  );
  return (
    <Screen fills title="Test bench" actions={kinds}>
      {status === 'loading' ? (
        <p className="muted">Reading the plugin…</p>
      ) : (
        <div className="fill bench">
          <Split
            edge="bottom"
            name="timeline"
            pane={showsRest ? <TrafficLog /> : <PluginTimeline />}
            size={size}
            usualSize={TIMELINE_PERCENT}
            least={[110, 160]}
            onResize={(percent) => setSize((timelineSize = percent))}
          >
            {showsRest ? (
              <div className="bench-page stack">
                {!hasCode && <NoPlugin />}
                <RestBench />
              </div>
            ) : (
              <PluginBench />
            )}
          </Split>
        </div>
      )}
    </Screen>
  );
}

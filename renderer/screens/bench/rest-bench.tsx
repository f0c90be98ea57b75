import { Play, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import type { BenchState } from '../../../shared/host/bench';
import { ALL_NODES, type NodeServerCall } from '../../../shared/protocol/node-server-calls';
import { startProfile } from '../../flows/files/file-actions';
import { starterFiles } from '../../flows/files/starters';
import { callNodeServer, useBench, useWatchedBench } from '../../state/bench';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { go } from '../../state/navigation';
import { CopyButton } from '../../ui/copy-button';
import { ask } from '../../ui/dialog';
import { Checkbox } from '../../ui/layout';
import { BenchNode } from './bench-node';
import { showAddNode } from './node-dialogs';
import { showBenchSetup } from './setup-dialog';

const CALLS: [label: string, call: NodeServerCall][] = [
  ['Install', { kind: 'install' }],
  ['Add all nodes', { kind: 'add-all' }],
  ['Query all', { kind: 'query', address: ALL_NODES }],
  ['Status of all', { kind: 'status', address: ALL_NODES }],
];

async function startExample(): Promise<void> {
  const files = starterFiles('dimmer');
  if (!useDocuments.getState().design.nodeDefs.some(({ id }) => id === 'dimmer')) {
    const why = 'The example’s lamp is drawn with the Dimmer profile. This one has no node definition for it.';
    const answer = await ask('Open the Dimmer example?', why, 'Keep this profile', 'Open it');
    if (!answer) return;
    if (answer === 'Open it') await startProfile('Dimmer', files);
    go({ screen: 'bench' });
  }
  await callOrTell('startExample', { files });
}

/** The bench for a node server that speaks REST itself. */
export function RestBench(): ReactElement {
  const bench = useWatchedBench();
  return bench ? <Bench bench={bench} /> : <p className="muted">Starting the virtual ISY…</p>;
}

function Bench({ bench }: { bench: BenchState }): ReactElement {
  const { settings, isy, isExampleRunning, nodes } = bench;
  const awaits = useBench((state) => state.awaits);
  const hasServer = isExampleRunning || settings.serverUrl !== '';
  return (
    <>
      <div className="bench-ends">
        <section className="card stack" aria-label="Virtual ISY">
          <h2 className="eyebrow">Point your node server at</h2>
          <p className="row">
            <code className="clip" data-testid="virtual-url">
              {isy.url}
            </code>{' '}
            <CopyButton compact label="Copy the URL" text={isy.url} />
          </p>
          <p className="row wrap">
            Slot {settings.slot}, login <code data-testid="virtual-login">{`${isy.user}:${isy.password}`}</code>
          </p>
          {settings.allowsRemote && (
            <p className="warning-text small">Other machines can reach it too, at this machine’s address.</p>
          )}
        </section>
        <section className="card stack" aria-label="Node server">
          <h2 className="eyebrow">The bench calls</h2>
          <p className="clip">
            {isExampleRunning ? (
              'The example dimmer'
            ) : settings.serverUrl ? (
              <code>{settings.serverUrl}</code>
            ) : (
              'No node server yet'
            )}
          </p>
          <div className="row wrap">
            <button className="button" onClick={() => showBenchSetup(bench)}>
              Set up…
            </button>
            <button
              className={hasServer ? 'button' : 'button primary'}
              onClick={() => void (isExampleRunning ? callOrTell('stopExample', {}) : startExample())}
            >
              {isExampleRunning ? <Square /> : <Play />} {isExampleRunning ? 'Stop' : 'Start'} the example
            </button>
          </div>
        </section>
      </div>
      <div className="row wrap">
        {CALLS.map(([label, call]) => (
          <button key={label} className="button" disabled={!hasServer} onClick={() => callNodeServer(call)}>
            {label}
          </button>
        ))}
        <button className="button" disabled={!hasServer} onClick={() => showAddNode(bench)}>
          Add a node…
        </button>
        <Checkbox checked={awaits} onChange={(checked) => useBench.setState({ awaits: checked })}>
          Send a request id and wait for its report
        </Checkbox>
      </div>
      {nodes.length === 0 && (
        <p className="empty muted">
          Nodes appear here as your REST node server adds them, drawn with the profile that you are editing. To see it
          work at once, start the example.
        </p>
      )}
      <div className="bench-nodes">
        {nodes.map((node) => (
          <BenchNode key={node.address} node={node} />
        ))}
      </div>
    </>
  );
}

import { Play } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { VirtualNode } from '../../../shared/protocol/nodes';
import { actOnPlugin } from '../../flows/run/plan';
import { runPlugin } from '../../flows/run/run-actions';
import { CommandLine, Obstacle } from '../../flows/run/run-dialog';
import { useDesign } from '../../state/documents';
import { follow, placeOf } from '../../state/navigation';
import { OtherProfile } from '../../state/reading';
import { isLive, useRun } from '../../state/run';
import { ask } from '../../ui/dialog';
import { LiveNode } from './live-node';
import { treeRows } from './node-order';
import { NodeTree } from './node-tree';

export function PluginNodes(): ReactElement {
  const nodes = useRun((run) => run.nodes);
  const shown = useRun((run) => run.shown);
  const rows = useMemo(() => treeRows(nodes), [nodes]);
  if (rows.length === 0) return <NoNodes />;
  const at = Math.max(
    0,
    rows.findIndex(({ node }) => node.address === shown),
  );
  return (
    <div className="plugin-nodes">
      <NodeTree rows={rows} at={at} />
      <ShownNode key={rows[at]!.node.address} node={rows[at]!.node} />
    </div>
  );
}

async function deleteNode({ address, name }: VirtualNode): Promise<void> {
  const why = 'The bench remembers nodes between runs, as Polyglot does. The plugin may add this one again.';
  if (await ask(`Delete ${name} from the bench?`, why, 'Delete')) await actOnPlugin({ kind: 'remove-node', address });
}

function ShownNode({ node }: { node: VirtualNode }): ReactElement {
  const { address, name, nodeDefId } = node;
  const isRunning = useRun((run) => run.phase === 'running');
  const own = useRun((run) => run.ownProfile);
  const nodeDef = useDesign().nodeDefs.findLast(({ id }) => id === nodeDefId);
  return (
    <section className="bench-page shown-node" aria-label={name} tabIndex={0}>
      <h2 className="visually-hidden">As users see it</h2>
      <div className="row small node-calls">
        <code className="muted clip">{address}</code>
        {nodeDef ? (
          <button className="link mono" title="Open its node definition" onClick={() => follow(placeOf(nodeDef))}>
            <span className="clip">{nodeDefId}</span>
          </button>
        ) : (
          <code className="clip">{nodeDefId}</code>
        )}
        <span className="grow" />
        {own && <span className="muted clip">Drawn with its own profile</span>}
        <button className="link" disabled={!isRunning} onClick={() => void actOnPlugin({ kind: 'query', address })}>
          Send a query
        </button>
        <button className="link" disabled={!isRunning} onClick={() => void actOnPlugin({ kind: 'status', address })}>
          Get status
        </button>
        <button className="link" disabled={!isRunning} onClick={() => void deleteNode(node)}>
          Delete…
        </button>
      </div>
      <fieldset className="stack" disabled={!isRunning}>
        <OtherProfile value={own}>
          <LiveNode
            roomy
            node={node}
            onCommand={(id, values) => void actOnPlugin({ kind: 'command', address, id, values })}
          />
        </OtherProfile>
      </fieldset>
    </section>
  );
}

function NoNodes(): ReactElement {
  const setup = useRun((run) => run.setup);
  const isRunning = useRun((run) => isLive(run.phase));
  return (
    <div className="bench-page no-nodes stack">
      {isRunning ? (
        <p className="muted">Nodes appear here as the plugin adds them. Some plugins wait for their configuration.</p>
      ) : (
        <>
          <p className="muted">
            Run your plugin here, with no controller. Its nodes come alive as users will see them, and whatever
            disagrees with the profile is flagged.
          </p>
          {setup?.obstacle ? (
            <Obstacle {...setup.obstacle} />
          ) : (
            setup?.command && <CommandLine label="Copy the command" command={setup.command} />
          )}
          <button className="button primary" onClick={() => void runPlugin()}>
            <Play /> Run the plugin
          </button>
        </>
      )}
    </div>
  );
}

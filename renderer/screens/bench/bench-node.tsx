import type { ReactElement } from 'react';
import type { VirtualNode } from '../../../shared/protocol/nodes';
import { callNodeServer } from '../../state/bench';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { LiveNode } from './live-node';
import { showRenameNode } from './node-dialogs';

/** A node of the virtual ISY, with its live values and working controls. */
export function BenchNode({ node }: { node: VirtualNode }): ReactElement {
  const { address, name, enabled, nodeDefId } = node;
  const actions = (): MenuAction[] => [
    { text: 'Query', run: () => callNodeServer({ kind: 'query', address }) },
    { text: 'Get status', run: () => callNodeServer({ kind: 'status', address }) },
    { text: 'Rename…', run: () => showRenameNode(node) },
    {
      text: enabled ? 'Disable' : 'Enable',
      run: () => callNodeServer({ kind: enabled ? 'disable' : 'enable', address }),
    },
    { text: 'Remove', run: () => callNodeServer({ kind: 'remove', address }) },
  ];
  const footer = (
    <div className="row muted">
      <code className="clip grow">
        {address} · {nodeDefId}
      </code>
      {!enabled && <span className="badge warning">disabled</span>}
      <MenuButton label={`Calls for ${name}`} actions={actions} />
    </div>
  );
  return (
    <section aria-label={name}>
      <div className="card stack">
        <LiveNode node={node} onCommand={(id, values) => callNodeServer({ kind: 'command', address, id, values })} />
        {footer}
      </div>
    </section>
  );
}

import type { ReactElement } from 'react';
import type { NodeDef } from '../../../shared/profile/model';
import type { VirtualNode } from '../../../shared/protocol/nodes';
import { NodePage } from '../../parts/preview/node-page';
import { callNodeServer } from '../../state/bench';
import { useDesign } from '../../state/documents';
import { useSamplers } from '../../state/samples';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { showRenameNode } from './node-dialogs';

/** A node of the virtual ISY, with its live values and working controls. */
export function BenchNode({ node }: { node: VirtualNode }): ReactElement {
  const { address, name, enabled, nodeDefId } = node;
  const nodeDef = useDesign().nodeDefs.findLast(({ id }) => id === nodeDefId);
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
      {nodeDef ? (
        <LiveCard node={node} nodeDef={nodeDef} footer={footer} />
      ) : (
        <div className="card stack">
          <h3 className="clip">{name}</h3>
          <p className="banner error">This profile has no node definition {nodeDefId}.</p>
          {footer}
        </div>
      )}
    </section>
  );
}

function LiveCard({
  node,
  nodeDef,
  footer,
}: {
  node: VirtualNode;
  nodeDef: NodeDef;
  footer: ReactElement;
}): ReactElement {
  const sampler = useSamplers()(nodeDef);
  const context = { ...sampler.context, nodeName: node.name };
  const values = new Map(node.statuses);
  return (
    <div className="card stack">
      <NodePage
        node={nodeDef}
        sampler={{ ...sampler, context }}
        deviceKey={node.nls}
        statusValue={({ id }) => values.get(id)}
        onCommand={({ id }, given) =>
          callNodeServer({ kind: 'command', address: node.address, id, values: [...given] })
        }
      />
      {footer}
    </div>
  );
}

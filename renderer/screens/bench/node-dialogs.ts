import type { BenchState } from '../../../shared/host/bench';
import { addressPrefix, type VirtualNode } from '../../../shared/protocol/nodes';
import { uniqueName } from '../../../shared/text/words';
import { callNodeServer } from '../../state/bench';
import { useDocuments } from '../../state/documents';
import { askTexts } from '../../ui/texts-dialog';

// What a user does to a node on the controller, which the controller then reports to the node server.

export function showAddNode({ settings, nodes }: BenchState): void {
  const free = uniqueName(`${addressPrefix(settings.slot)}node`, (address) =>
    nodes.some((node) => node.address === address),
  );
  askTexts({
    title: 'Add a node, as a user would',
    submit: 'Add',
    fields: {
      Name: 'New Node',
      Address: free,
      'Node definition': useDocuments.getState().design.nodeDefs[0]?.id ?? '',
      'Primary (empty for itself)': '',
    },
    apply: ([name = '', address = '', nodeDefId = '', primary]) =>
      callNodeServer({ kind: 'add', name, address, nodeDefId, primary: primary || address }),
  });
}

export function showRenameNode({ address, name }: VirtualNode): void {
  askTexts({
    title: `Rename ${address}`,
    submit: 'Rename',
    fields: { Name: name },
    apply: ([renamed = '']) => callNodeServer({ kind: 'rename', address, name: renamed }),
  });
}

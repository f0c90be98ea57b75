import type { ValueList } from './nodes';
import { writeCommandUrl, writeUrl } from './url';

/** What a controller asks of a node server. In a query or status call, the address `0` means every node. */
export type NodeServerCall =
  | { kind: 'install' | 'add-all' }
  | { kind: 'query' | 'status' | 'remove' | 'enable' | 'disable'; address: string }
  | { kind: 'rename'; address: string; name: string }
  | { kind: 'add'; address: string; nodeDefId: string; primary: string; name: string }
  | { kind: 'command'; address: string; id: string; values: ValueList };

export const ALL_NODES = '0';

export const takesRequestId = ({ kind }: NodeServerCall): boolean =>
  ['add-all', 'query', 'status', 'command'].includes(kind);

/** What follows the node server's base URL. */
export function nodeServerPath(call: NodeServerCall, slot: number, requestId?: string): string {
  const request = [['requestId', requestId]] as const;
  switch (call.kind) {
    case 'install':
      return writeUrl(['install', `${slot}`]);
    case 'add-all':
      return writeUrl(['add', 'nodes'], request);
    case 'query':
    case 'status':
      return writeUrl(['nodes', call.address, call.kind], request);
    case 'command':
      return writeCommandUrl(['nodes', call.address, 'cmd', call.id], call.values, request);
    case 'add':
      return writeUrl(
        ['nodes', call.address, 'report', 'add', call.nodeDefId],
        Object.entries({ primary: call.primary, name: call.name }),
      );
    case 'rename':
      return writeUrl(['nodes', call.address, 'report', 'rename'], [['name', call.name]]);
    default:
      return writeUrl(['nodes', call.address, 'report', call.kind]);
  }
}

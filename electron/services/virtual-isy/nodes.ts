import { addressPrefix, type VirtualNode } from '../../../shared/protocol/nodes';
import type { Reason } from './replies';
import type { Slot } from './slots';

// The slot's prefix and 14 characters.
const MAX_ADDRESS = 19;
const MAX_NODES = 1000;

// Each of these changes a slot's nodes, or gives the reason why a controller would not.

export function addNode(slot: Slot, node: Omit<VirtualNode, 'enabled' | 'statuses'>): Reason | undefined {
  const { address, primary, name } = node;
  const fault =
    addressFault(slot, address, 5001, 5002) ?? definitionFault(slot, node) ?? addressFault(slot, primary, 5101, 5102);
  if (fault) return fault;
  if (slot.nodes.has(address)) return 5004;
  if (name.trim() === '') return 5007;
  if (primary !== address && !slot.nodes.has(primary)) return 5104;
  if (primary !== address && slot.nodes.get(primary)!.primary !== primary) return 5105;
  if (slot.nodes.size >= MAX_NODES) return 5005;
  slot.nodes.set(address, { ...node, enabled: true, statuses: [] });
  return undefined;
}

export function changeNode(slot: Slot, address: string, changes: Partial<VirtualNode>): Reason | undefined {
  const node = slot.nodes.get(address);
  const fault = node ? changes.nodeDefId && definitionFault(slot, { ...node, ...changes }) : 5003;
  if (fault) return fault;
  slot.nodes.set(address, { ...node!, ...changes });
  return undefined;
}

export function removeNode(slot: Slot, address: string): Reason | undefined {
  if (!slot.nodes.has(address)) return 5003;
  if ([...slot.nodes.values()].some((node) => node.primary === address && node.address !== address)) return 5106;
  slot.nodes.delete(address);
  return undefined;
}

function addressFault(slot: Slot, address: string, foreign: Reason, invalid: Reason): Reason | undefined {
  if (!/^n\d{3}_[a-z\d_]+$/.test(address) || address.length > MAX_ADDRESS) return invalid;
  return address.startsWith(addressPrefix(slot.number)) ? undefined : foreign;
}

function definitionFault(
  slot: Slot,
  { nodeDefId, nls = '' }: Pick<VirtualNode, 'nodeDefId' | 'nls'>,
): Reason | undefined {
  if (!(slot.nodeDefs()?.some(({ id }) => id === nodeDefId) ?? /^\S+$/.test(nodeDefId))) return 5006;
  return /^[\w.-]*$/.test(nls) ? undefined : 4001;
}

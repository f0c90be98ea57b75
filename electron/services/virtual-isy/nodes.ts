import { LONGEST_ADDRESS } from '../../../shared/basics/limits';
import type { Value } from '../../../shared/editors/format-value';
import { addressPrefix, type ValueList, type VirtualNode } from '../../../shared/protocol/nodes';
import type { Reason } from './replies';
import type { Slot } from './slots';

const MAX_ADDRESS = addressPrefix(1).length + LONGEST_ADDRESS;
const MAX_NODES = 1000;
const MAX_STATUSES = 500;

// Each of these changes a slot's nodes and tells the subscribers, or gives the reason why a controller would not.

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
  const added = { ...node, enabled: true, statuses: [] };
  slot.nodes.set(address, added);
  slot.tell({ kind: 'added', node: added }, slot);
  return undefined;
}

export function changeNode(slot: Slot, address: string, changes: Partial<VirtualNode>): Reason | undefined {
  const node = slot.nodes.get(address);
  const fault = node ? changes.nodeDefId && definitionFault(slot, { ...node, ...changes }) : 5003;
  if (fault) return fault;
  const [old, changed] = [node!, { ...node!, ...changes }];
  slot.nodes.set(address, changed);
  if (changed.name !== old.name) slot.tell({ kind: 'renamed', node: changed }, slot);
  if (changed.enabled !== old.enabled) slot.tell({ kind: 'enabled', node: changed }, slot);
  if (changed.nodeDefId !== old.nodeDefId || changed.nls !== old.nls)
    slot.tell({ kind: 'revised', node: changed }, slot);
  return undefined;
}

export function setStatus(slot: Slot, address: string, id: string, value: Value): Reason | undefined {
  const old = slot.nodes.get(address);
  if (!old) return 5003;
  const node = { ...old, statuses: [...new Map(old.statuses).set(id, value)].slice(-MAX_STATUSES) };
  slot.nodes.set(address, node);
  slot.tell({ kind: 'status', node, id, value }, slot);
  return undefined;
}

/** The node sent a command, as a switch does when it is pressed. */
export function reportCommand(slot: Slot, address: string, id: string, values: ValueList = []): Reason | undefined {
  const node = slot.nodes.get(address);
  if (!node) return 5003;
  slot.tell({ kind: 'command', node, id, values }, slot);
  return undefined;
}

export function removeNode(slot: Slot, address: string): Reason | undefined {
  const removed = slot.nodes.get(address);
  if (!removed) return 5003;
  if ([...slot.nodes.values()].some((node) => node.primary === address && node.address !== address)) return 5106;
  slot.nodes.delete(address);
  slot.tell({ kind: 'removed', node: removed }, slot);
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

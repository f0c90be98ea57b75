import type { Value } from '../editors/format-value';
import type { Command, NodeDef, Status } from '../profile/model';
import type { Arguments } from '../program/program-lines';
import { nodeServerPath, type NodeServerCall } from './node-server-calls';
import { writeCommandUrl, writeUrl } from './url';

export interface RestCall {
  readonly title: string;
  readonly direction: 'to-isy' | 'to-server';
  readonly path: string;
}

/** One node of a node definition, as the calls name it. */
export interface RestNode {
  readonly slot: number;
  readonly address: string;
  readonly name: string;
  readonly nls?: string;
}

const lead = ({ slot, address }: RestNode): string[] => ['rest', 'ns', `${slot}`, 'nodes', address];
const toIsy = (title: string, path: string): RestCall => ({ title, direction: 'to-isy', path });
const toServer = (title: string, call: NodeServerCall, { slot }: RestNode): RestCall => ({
  title,
  direction: 'to-server',
  path: nodeServerPath(call, slot),
});

export function nodeCalls(node: RestNode, { id }: NodeDef): RestCall[] {
  const { address, name, nls } = node;
  return [
    toIsy('Add the node', writeUrl([...lead(node), 'add', id], Object.entries({ primary: address, name, nls }))),
    toIsy('Change a node to this definition', writeUrl([...lead(node), 'change', id], [['nls', nls]])),
    toServer('The node was added', { kind: 'add', address, nodeDefId: id, primary: address, name }, node),
    toServer('Query the node', { kind: 'query', address }, node),
  ];
}

export function statusCalls(node: RestNode, { id }: Status, { value, uom }: Value): RestCall[] {
  return [
    toIsy('Report the value', writeUrl([...lead(node), 'report', 'status', id, value, uom?.trim()])),
    toServer('Ask the device for it', { kind: 'query', address: node.address }, node),
    toServer('Ask for the last known value', { kind: 'status', address: node.address }, node),
  ];
}

export function commandCalls(node: RestNode, { id, list }: Command, given: Arguments): RestCall[] {
  if (list === 'sends')
    return [toIsy('Report the command', writeCommandUrl([...lead(node), 'report', 'cmd', id], [...given]))];
  const call = { kind: 'command', address: node.address, id, values: [...given] } as const;
  return [
    toServer('Run the command', call, node),
    { title: 'Run it and wait', direction: 'to-server', path: nodeServerPath(call, node.slot, '1') },
    toIsy('Report that it has run', writeUrl(['rest', 'ns', `${node.slot}`, 'report', 'request', '1', 'success'])),
  ];
}

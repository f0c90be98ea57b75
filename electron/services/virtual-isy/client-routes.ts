import { ALL_NODES } from '../../../shared/protocol/node-server-calls';
import type { VirtualNode } from '../../../shared/protocol/nodes';
import { changeNode } from './nodes';
import { definitionOf, rangesOf, statusProperty } from './properties';
import { restResponse, xmlAnswer, type Answer } from './replies';
import { getRoute, type Asked, type Route } from './route';
import { NODE_SERVER_FAMILY, type Slot, type Slots } from './slots';
import { readCommandValues } from './values';

type Call = Parameters<NonNullable<Slot['onCall']>>[0];

const IS_PRIMARY_FLAG = 128;
const PARENT_IS_NODE = 1;

/** What an app or a home automation system asks about nodes, and does with them. */
export function clientRoutes(slots: Slots): Route[] {
  const everyNode = (describe: (slot: Slot, node: VirtualNode) => object): object[] =>
    [...slots.values()].flatMap((slot) => [...slot.nodes.values()].map((node) => describe(slot, node)));
  const ofNode = (path: string, answer: (slot: Slot, node: VirtualNode, asked: Asked) => Answer): Route =>
    getRoute(path, ({ parts: [address = '', ...parts], ...asked }) => {
      const slot = [...slots.values()].find(({ nodes }) => nodes.has(address));
      return slot ? answer(slot, slot.nodes.get(address)!, { parts, ...asked }) : restResponse(404, 5003);
    });
  return [
    getRoute('/rest/nodes', () => xmlAnswer({ nodes: { node: everyNode(describeNode) } })),
    getRoute('/rest/status', () =>
      xmlAnswer({ nodes: { node: everyNode((slot, node) => ({ '@id': node.address, ...properties(slot, node) })) } }),
    ),
    getRoute('/rest/query', () => {
      for (const slot of slots.values()) if (slot.nodes.size > 0) slot.onCall?.({ kind: 'query', address: ALL_NODES });
      return restResponse(200);
    }),
    ofNode('/rest/nodes/*', (slot, node) =>
      xmlAnswer({ nodeInfo: { node: describeNode(slot, node), properties: properties(slot, node) } }),
    ),
    ofNode('/rest/status/*', (slot, node) => xmlAnswer({ properties: properties(slot, node) })),
    ofNode('/rest/status/*/*', oneStatus),
    ofNode('/rest/nodes/*/get/*', oneStatus),
    ofNode('/rest/query/*', (slot, { address }) => passOn(slot, { kind: 'query', address })),
    ofNode('/rest/nodes/*/cmd/*(?:/*)?(?:/*)?', sendCommand),
    ofNode('/rest/nodes/*/(enable|disable)', (slot, { address }, { parts: [kind] }) => {
      changeNode(slot, address, { enabled: kind === 'enable' });
      return passOn(slot, { kind: kind as 'enable' | 'disable', address });
    }),
    ofNode('/rest/nodes/*/change', (slot, { address }, { query }) => {
      const name = query.get('name') ?? '';
      if (name.trim() === '') return restResponse(400, 5007);
      changeNode(slot, address, { name });
      return passOn(slot, { kind: 'rename', address, name });
    }),
  ];
}

function passOn(slot: Slot, call: Call): Answer {
  slot.onCall?.(call);
  return restResponse(200, slot.onCall ? undefined : `No node server is attached to slot ${slot.number}`);
}

function sendCommand(slot: Slot, node: VirtualNode, { parts: [id = '', ...unnamed], query }: Asked): Answer {
  const command = definitionOf(slot, node)?.accepts.find((each) => each.id === id);
  if (!command && slot.nodeDefs()) return restResponse(404, 'The node does not accept that command');
  // A node server is always told the unit, though a client may leave it out.
  const values = readCommandValues(unnamed, query, (parameter) => {
    const declared = command?.parameters.find((each) => each.id === parameter);
    return rangesOf(slot, declared)[0]?.uom;
  });
  if (typeof values === 'string') return restResponse(404, values);
  return passOn(slot, { kind: 'command', address: node.address, id, values });
}

function oneStatus(slot: Slot, node: VirtualNode, { parts: [id] }: Asked): Answer {
  const statuses = node.statuses.filter(([each]) => each === id);
  const isKnown = statuses.length > 0 || definitionOf(slot, node)?.statuses.some((status) => status.id === id);
  if (!isKnown) return restResponse(404, 'There is no such status');
  const [property = { '@id': id, '@value': '', '@formatted': '' }] = properties(slot, { ...node, statuses }).property;
  return xmlAnswer({ properties: { property } });
}

function properties(slot: Slot, node: VirtualNode): { property: object[] } {
  const property = node.statuses.map(([id, given]) => {
    const { value, prec, formatted, uom } = statusProperty(slot, node, id, given);
    return { '@id': id, '@value': value, '@prec': prec || undefined, '@formatted': formatted, '@uom': uom };
  });
  return { property };
}

function describeNode(slot: Slot, node: VirtualNode): object {
  const { nodeDefId, nls, address, name, primary, enabled } = node;
  return {
    '@nodeDefId': nodeDefId,
    '@nls': nls,
    '@flag': primary === address ? IS_PRIMARY_FLAG : 0,
    address,
    name,
    pnode: primary,
    enabled,
    ...properties(slot, node),
    family: { '@instance': slot.number, '#text': NODE_SERVER_FAMILY },
    parent: primary === address ? undefined : { '@type': PARENT_IS_NODE, '#text': primary },
    type: '0.0.0.0',
  };
}

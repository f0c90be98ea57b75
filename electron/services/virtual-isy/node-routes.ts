import type { NodeMessage, VirtualNode } from '../../../shared/protocol/nodes';
import { addNode, changeNode, removeNode, reportCommand, setStatus } from './nodes';
import { restResponse, type Answer, type Reason } from './replies';
import { slotRoute, type Asked, type Route } from './route';
import type { Slot, Slots } from './slots';
import { readCommandValues, readValue } from './values';

/** What a controller does beyond answering. */
export interface NodeServerLink {
  onRequestEnded?(slot: number, requestId: string, succeeded: boolean): void;
  onAddAllNodes?(slot: number): void;
}

/** What a node server can tell a controller. */
export function nodeRoutes(slots: Slots, link: NodeServerLink): Route[] {
  const route = (path: string, answer: (slot: Slot, asked: Asked) => Answer): Route =>
    slotRoute(slots, 'GET', `/rest/ns/#${path}`, answer);
  const ofNode = (path: string, answer: (node: VirtualNode, asked: Asked, slot: Slot) => Answer): Route =>
    route(`/nodes/*${path}`, (slot, { parts: [address = '', ...parts], ...asked }) => {
      const node = slot.nodes.get(address);
      return node ? answer(node, { parts, ...asked }, slot) : restResponse(404, 5003);
    });
  return [
    ofNode('/report/status/*/*/*', takeStatus),
    ofNode('/report/cmd/*(?:/*)?(?:/*)?', takeCommand),
    ofNode('/set/hint/0x[\\da-fA-F]+', () => restResponse(200)),
    ofNode('/change/*', ({ address }, { parts: [nodeDefId = ''], query }, slot) =>
      outcome(changeNode(slot, address, { nodeDefId, nls: query.get('nls') ?? undefined }), 400, {
        kind: 'node',
        nodeDefId,
      }),
    ),
    route('/nodes/*/add/*', (slot, { parts: [address = '', nodeDefId = ''], query }) => {
      const node = {
        address,
        nodeDefId,
        primary: query.get('primary') ?? '',
        name: query.get('name') ?? '',
        nls: query.get('nls') ?? undefined,
      };
      return outcome(addNode(slot, node), 400, { kind: 'node', nodeDefId });
    }),
    route('/nodes/*/remove', (slot, { parts: [address = ''] }) => outcome(removeNode(slot, address), 403)),
    route('/add/nodes', ({ number }) => {
      link.onAddAllNodes?.(number);
      return restResponse(200);
    }),
    // The manual's heading says `status`, its example `request`.
    route('/report/(?:request|status)/*/(success|fail)', ({ number }, { parts: [id = '', result] }) => {
      link.onRequestEnded?.(number, id, result === 'success');
      return restResponse(200);
    }),
  ];
}

function outcome(reason: Reason | undefined, refusal: number, message?: NodeMessage): Answer {
  return { ...(reason ? restResponse(refusal, reason) : restResponse(200)), message };
}

function takeStatus(node: VirtualNode, { parts: [id = '', text = '', unit] }: Asked, slot: Slot): Answer {
  const value = readValue(text, unit);
  if (typeof value === 'string') return restResponse(404, value);
  const message = { kind: 'status', nodeDefId: node.nodeDefId, id, value } as const;
  const declared = slot.nodeDefs()?.find((nodeDef) => nodeDef.id === node.nodeDefId)?.statuses;
  if (declared && !declared.some((status) => status.id === id))
    return { ...restResponse(404, 'There is no such status'), message };
  setStatus(slot, node.address, id, value);
  return { ...restResponse(200), message };
}

function takeCommand(node: VirtualNode, { parts: [id = '', ...unnamed], query }: Asked, slot: Slot): Answer {
  const values = readCommandValues(unnamed, query);
  if (typeof values === 'string') return restResponse(404, values);
  reportCommand(slot, node.address, id, values);
  return { ...restResponse(200), message: { kind: 'command', list: 'sends', nodeDefId: node.nodeDefId, id, values } };
}

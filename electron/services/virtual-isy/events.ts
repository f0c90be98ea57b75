import { definitionOf, propertyOf, statusProperty, type Property } from './properties';
import type { NodeEvent, Slot, Slots } from './slots';

/** The inside of an `<Event>`. A control that starts with `_` is the controller's own; others are a node's. */
export interface IsyEvent {
  control: string;
  action: string | number | object;
  node?: string;
  eventInfo?: object;
  fmtAct?: string;
}

export function describeEvent(event: NodeEvent, slot: Slot): IsyEvent {
  const { address, name, enabled } = event.node;
  const changed = (action: string, eventInfo?: object): IsyEvent => ({
    control: '_3',
    action,
    node: address,
    eventInfo,
  });
  switch (event.kind) {
    case 'status':
      return valueEvent(event.id, address, statusProperty(slot, event.node, event.id, event.value));
    case 'command': {
      const value = event.values.find(([id]) => id === '')?.[1];
      if (!value) return { control: event.id, action: 0, node: address };
      const command = definitionOf(slot, event.node)?.sends.find(({ id }) => id === event.id);
      const parameter = command?.parameters.find(({ id }) => id === '');
      return valueEvent(event.id, address, propertyOf(slot, parameter, value));
    }
    case 'added':
      return changed('ND', { nodeName: name, nodeType: '0.0.0.0' });
    case 'removed':
      return changed('NR');
    case 'renamed':
      return changed('NN', { newName: name });
    case 'enabled':
      return changed('EN', { enabled });
    case 'revised':
      return changed('RV');
  }
}

/** What a new subscriber is told first: every status, then that the controller is not busy. */
export function* currentState(slots: Slots): Generator<IsyEvent> {
  for (const slot of slots.values())
    for (const node of slot.nodes.values())
      for (const [id, value] of node.statuses) yield describeEvent({ kind: 'status', node, id, value }, slot);
  yield { control: '_5', action: 0 };
}

function valueEvent(control: string, node: string, { value, prec, uom, formatted }: Property): IsyEvent {
  return { control, action: { '@uom': uom, '@prec': prec, '#text': value }, node, fmtAct: formatted };
}

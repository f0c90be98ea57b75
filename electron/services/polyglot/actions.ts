import { Failure } from '../../../shared/basics/result';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import type { RunAction } from '../../../shared/host/plugin-run';
import type { Profile } from '../../../shared/profile/model';
import type { ValueList, VirtualNode } from '../../../shared/protocol/nodes';
import type { Session } from './session';
import { commandMessage, describeCommand } from './values';

/** Does what the author asks. Settings can change while the plugin is away; it gets them when it next connects. */
export function act(session: Session, action: RunAction): void {
  const { nodes, data, polls, journal } = session;
  const tellIfThere = (message: Record<string, unknown>, text: string): void =>
    session.isConnected ? session.tell(message, text) : journal.note('bench', text);
  const store = (key: string, value: unknown, text: string): void => {
    data.set(key, value);
    tellIfThere({ custom: { [key]: data.texts.get(key) } }, text);
  };
  switch (action.kind) {
    case 'parameters':
      return store('customparams', action.parameters, 'The parameters changed');
    case 'typed-data':
      return store('customtypeddata', action.data, 'The typed parameters changed');
    case 'dismiss-notice': {
      const left = Object.entries(data.shown.notices).filter(([key]) => key !== action.key);
      return store('notices', Object.fromEntries(left), `The notice ${action.key} is dismissed`);
    }
    case 'log-level': {
      const level = action.level.toUpperCase();
      session.chosen.logLevel = session.logLevel = level;
      return tellIfThere({ setLogLevel: { level } }, `Log at ${level}`);
    }
    case 'remove-node': {
      const { address } = find(session, action.address);
      nodes.remove(address);
      return journal.note('bench', `The node ${address} is deleted`);
    }
    case 'polls':
      polls.set({ shortPoll: action.shortSeconds, longPoll: action.longSeconds });
      Object.assign(session.chosen, polls.seconds);
      return journal.note('bench', polls.describe());
  }

  if (!session.isConnected) throw new Failure('refused', 'The plugin is not connected.');
  switch (action.kind) {
    case 'short-poll':
      return session.poll('shortPoll');
    case 'long-poll':
      return session.poll('longPoll');
    case 'discover':
      return session.tell({ discover: {} }, 'Discover');
  }

  const { address, node } = find(session, action.address);
  if (action.kind !== 'command') {
    // The Python interface takes `all` for every node, and then stops reading for good.
    if (address === 'all') throw new Failure('refused', 'A node with the address “all” cannot be queried.');
    const text = action.kind === 'query' ? `Query ${address}` : `Ask for the status of ${address}`;
    return session.tell({ [action.kind]: { address } }, text);
  }
  session.installed.settle();
  const { id } = action;
  const values = withUnits(session.installed.profile, node, id, action.values);
  journal.secrets.learn(Object.fromEntries(values.map(([name, { value }]) => [name, value])));
  session.send({ command: commandMessage(address, id, values) });
  const said = { kind: 'command', list: 'accepts', nodeDefId: node.nodeDefId, id, values } as const;
  session.messages.hear(node, `${address} ${describeCommand(id, values)}`, said);
}

function find({ nodes }: Session, given: string): { address: string; node: VirtualNode } {
  const address = nodes.bare(given);
  const node = nodes.get(address);
  if (!node) throw new Failure('not-found', `The plugin has no node ${given}.`);
  return { address, node };
}

/** A controller always names the unit, and a plugin looks its parameters up by it. */
function withUnits(profile: Profile, { nodeDefId }: VirtualNode, id: string, values: ValueList): ValueList {
  const command = profile.nodeDefs.findLast((each) => each.id === nodeDefId)?.accepts.find((each) => each.id === id);
  return values.map(([name, { value, uom }]) => {
    const parameter = command?.parameters.find((each) => each.id === name);
    return [name, { value, uom: uom ?? (parameter && resolveEditor(profile, parameter.editor).ranges[0]?.uom) }];
  });
}

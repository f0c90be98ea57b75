import { arrivingUnit, unitNumber } from '../../catalog/units';
import type { Handler, ParameterRead } from '../../plugin/facts';
import { idsOf } from '../../profile/items';
import type { Command } from '../../profile/model';
import { listOf } from '../../text/words';
import { didYouMean } from './nodes';
import { placeOf, rangesOf, titleOf, usesByPlace, type Fault, type Plugin } from './pairings';
import { oncePerList } from './repeats';
import { headOf, oncePerId } from './statuses';

export const commandUnhandled = (plugin: Plugin): Fault[] => oncePerList(unhandledCommands(plugin), 'handlers');

function* unhandledCommands(plugin: Plugin): Iterable<Fault> {
  for (const { nodeClass, nodes } of plugin.pairings) {
    const { entries, isComplete, written } = nodeClass.handlers;
    if (!isComplete) continue;
    const handled = new Set(entries.map(({ id }) => id.value));
    for (const command of nodes.flatMap(({ accepts }) => accepts)) {
      const { id, node } = command;
      if (id === '' || handled.has(id)) continue;
      const message = `${nodeClass.name} has no handler for ${titleOf(plugin, command)} of ${node.id}, so its button and its programs do nothing.`;
      const spare = [...handled].filter((each) => !idsOf(node.accepts).has(each));
      yield {
        at: headOf(nodeClass, written),
        item: command,
        id,
        message: message + didYouMean(id, spare),
        cause: { nodeClass, node },
      };
    }
  }
}

const eachHandler = usesByPlace(
  ({ handlers }) => handlers.entries,
  ({ id }) => placeOf(id),
);

export const commandUnused = (plugin: Plugin): Fault[] =>
  eachHandler(plugin, (handler, { nodeClass, nodes, isWhole }) => {
    const { id: said } = handler;
    if (!isWhole || nodeClass.handlers.mayShrink || nodes.some(({ accepts }) => idsOf(accepts).has(said.value)))
      return undefined;
    const node = nodes[0]!;
    const message = `${nodeClass.name} handles ${said.value}, but ${node.id} does not accept it, so users have no button or program action for it.`;
    return { at: said, item: node, id: said.value, message, cause: { nodeClass, node, said, handler } };
  });

const eachEvent = usesByPlace(
  ({ reports }) => reports.filter(({ kind, isDoubtful }) => kind === 'event' && !isDoubtful),
  ({ id }) => placeOf(id),
);

export const eventUnknown = (plugin: Plugin): Fault[] =>
  oncePerId(
    eachEvent(plugin, (report, { nodeClass, nodes, isWhole }) => {
      const { id: said } = report;
      if (!isWhole || nodes.some(({ sends }) => idsOf(sends).has(said.value))) return undefined;
      const node = nodes[0]!;
      const message = `${nodeClass.name} reports the event ${said.value}, but ${node.id} does not send it, so no program can use it.`;
      return {
        at: said,
        item: node,
        id: said.value,
        message: message + didYouMean(said.value, idsOf(node.sends)),
        cause: { nodeClass, node, said, report },
      };
    }),
  );

/** The keys under which a command's parameters reach its handler. Undefined where an editor is not known. */
function keysOf(plugin: Plugin, { parameters }: Command): string[] | undefined {
  const keys = parameters.map((parameter) =>
    parameter.id === ''
      ? ['value']
      : rangesOf(plugin, parameter)?.map(({ uom }) => `${parameter.id}.uom${arrivingUnit(unitNumber(uom) ?? NaN)}`),
  );
  return keys.every((each): each is string[] => each !== undefined && !each.some((key) => key.endsWith('NaN')))
    ? [...new Set(keys.flat())]
    : undefined;
}

/** A handler that also looks in the right place only tries a second one. */
function isFallback(read: ParameterRead, { reads }: Handler, keys: readonly string[]): boolean {
  const right = reads.filter(({ key }) => keys.includes(key.value));
  if (read.isProbed && right.length > 0 && !keys.some((key) => key.startsWith(`${read.id}.`))) return true;
  if (read.id === '') return !read.isNeeded && (right.length > 0 || keys.length === 0);
  return (
    right.some(({ id, key }) => id === read.id || key.start === read.key.start) ||
    (right.length > 0 && keys.join() === 'value')
  );
}

const eachRead = usesByPlace(
  ({ handlers }) => handlers.entries.flatMap((handler) => handler.reads.map((read) => ({ handler, read }))),
  ({ read }) => placeOf(read.key),
);

export const parameterUnknown = (plugin: Plugin): Fault[] =>
  oncePerId(
    eachRead(plugin, ({ handler, read }, { nodeClass, nodes, isWhole }) => {
      const commands = nodes.flatMap(({ accepts }) => accepts.filter(({ id }) => id === handler.id.value));
      const all = commands.map((command) => keysOf(plugin, command));
      const [[command], [keys], said] = [commands, all, read.key];
      if (!isWhole || !command || !keys) return undefined;
      if (all.some((each) => !each || each.includes(said.value) || isFallback(read, handler, each))) return undefined;
      const parameter = command.parameters.find(({ id }) => id === read.id);
      const brings = keys.length === 0 ? 'has no parameters' : `brings ${listOf(keys)}`;
      const message = `${nodeClass.name} reads ${said.value}, but ${titleOf(plugin, command)} ${brings}, so the value never arrives, whatever users enter.`;
      return {
        at: said,
        item: parameter ?? command,
        id: read.id || command.id,
        message,
        cause: { nodeClass, node: command.node, said, handler, read },
      };
    }),
  );

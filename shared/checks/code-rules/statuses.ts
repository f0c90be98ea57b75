import type { NodeClass, Report } from '../../plugin/facts';
import { idsOf } from '../../profile/items';
import { didYouMean } from './nodes';
import { placeOf, titleOf, usesByPlace, type Fault, type Pairing, type Plugin } from './pairings';
import { alsoInNodes, mergeFaults, oncePerList } from './repeats';

const lists = ({ drivers }: NodeClass, id: string): boolean => drivers.entries.some((driver) => driver.id.value === id);

const lacks = ({ nodes, isWhole }: Pairing, id: string): boolean =>
  isWhole && !nodes.some(({ statuses }) => idsOf(statuses).has(id));

export const setsOf = ({ reports }: NodeClass): Report[] =>
  reports.filter(({ kind, isDoubtful }) => kind === 'set' && !isDoubtful);

/** An entry that every node of a class lists must be right for that class, whoever else inherits it. */
export const eachDriver = usesByPlace(
  (nodeClass) =>
    nodeClass.drivers.mayShrink ? [] : nodeClass.drivers.entries.map((driver) => ({ driver, nodeClass })),
  ({ driver, nodeClass }) => placeOf(driver.id) + (driver.isConditional ? '' : `${nodeClass.path}${nodeClass.start}`),
);

const eachSet = usesByPlace(setsOf, ({ id }) => placeOf(id));

/** One fault for each id of a class, however many lines repeat it. */
export function oncePerId(faults: readonly Fault[]): Fault[] {
  const seen = new Set<string>();
  return faults.filter(
    ({ cause: { nodeClass }, message }) => seen.size < seen.add(`${nodeClass.path}${nodeClass.start} ${message}`).size,
  );
}

export function driverUnknown(plugin: Plugin): Fault[] {
  const fault = ({ nodeClass, nodes }: Pairing, verb: string, said: Report['id'], rest: object): Fault => {
    const node = nodes[0]!;
    const candidates = [...idsOf(node.statuses)].filter((id) => verb === 'sets' || !lists(nodeClass, id));
    const message = `${nodeClass.name} ${verb} ${said.value}, but ${node.id} has no such status, so its value never shows.`;
    return {
      at: said,
      item: node,
      id: said.value,
      message: message + didYouMean(said.value, candidates),
      cause: { nodeClass, node, said, ...rest },
    };
  };
  const listed = eachDriver(plugin, ({ driver }, pairing) =>
    lacks(pairing, driver.id.value) ? fault(pairing, 'lists', driver.id, { driver }) : undefined,
  );
  const set = eachSet(plugin, (report, pairing) =>
    lacks(pairing, report.id.value) && !lists(pairing.nodeClass, report.id.value)
      ? fault(pairing, 'sets', report.id, { report })
      : undefined,
  );
  // Classes that inherit one entry share its fault.
  return mergeFaults(oncePerId([...listed, ...set]), ({ cause }) => placeOf(cause.said!), alsoInNodes);
}

export const driverMissing = (plugin: Plugin): Fault[] => oncePerList(missingDrivers(plugin), 'drivers');

function* missingDrivers(plugin: Plugin): Iterable<Fault> {
  for (const { nodeClass, nodes } of plugin.pairings) {
    const { isComplete, implied, written } = nodeClass.drivers;
    if (!isComplete) continue;
    for (const status of nodes.flatMap(({ statuses }) => statuses)) {
      const { id, node } = status;
      if (id === '' || lists(nodeClass, id) || implied?.includes(id)) continue;
      const report = setsOf(nodeClass).find((each) => each.id.value === id);
      const fate = report ? 'setting it does nothing and it stays' : 'it stays';
      const message = `${titleOf(plugin, status)} of ${node.id} is not among the drivers of ${nodeClass.name}, so ${fate} empty for ever.`;
      yield { at: headOf(nodeClass, written), item: status, id, message, cause: { nodeClass, node, report } };
    }
  }
}

/** Where to say that a list lacks something: its opening bracket if it is the class's own, else the class's name. */
export function headOf(nodeClass: NodeClass, written: NodeClass['drivers']['written']): Fault['at'] {
  const isOwn = written?.path === nodeClass.path && written.start > nodeClass.start && written.end <= nodeClass.end;
  return isOwn ? { ...written, end: written.start + 1 } : (nodeClass.nameAt ?? nodeClass);
}

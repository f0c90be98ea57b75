// One cause is reported once, with a message that names the rest of what it affects.

import { groupBy, unique } from '../../basics/collections';
import { keyOfSpot } from '../../plugin/said';
import type { Status } from '../../profile/model';
import { listOf } from '../../text/words';
import { titleOf, type Fault, type Plugin } from './pairings';

const MOST_LISTED = 6;

/** Faults with the same key become the first of them, with the message that `describe` gives. */
export function mergeFaults(
  faults: Iterable<Fault>,
  keyOf: (fault: Fault) => string,
  describe: (first: Fault, all: readonly Fault[]) => string,
): Fault[] {
  return [...groupBy(faults, keyOf).values()].map((group) => {
    const all = group.flatMap((fault) => fault.merged ?? fault);
    return group.length === 1 ? group[0]! : { ...group[0]!, message: describe(group[0]!, all), merged: all };
  });
}

/** Adds the other node definitions that have the same fault to its message. */
export function alsoInNodes({ message, cause }: Fault, all: readonly Fault[]): string {
  const others = unique(all.flatMap(({ cause: { node } }) => (node && node !== cause.node ? node.id : [])));
  return others.length === 0 ? message : `${message} The same goes for ${listOf(others)}.`;
}

export const titlesOf = (plugin: Plugin, faults: readonly Fault[]): string =>
  listOf(unique(faults.map(({ item }) => titleOf(plugin, item!))), MOST_LISTED);

export function alsoInStatuses(plugin: Plugin, first: Fault, all: readonly Fault[]): string {
  const others = all.filter(({ item }) => titleOf(plugin, item!) !== titleOf(plugin, first.item!));
  return others.length > 0
    ? `${first.message} The same goes for ${titlesOf(plugin, others)}.`
    : alsoInNodes(first, all);
}

/** Statuses that take a value or unit from one constant or table, and have one editor, share one fault. */
export const oncePerLiteral = (plugin: Plugin, faults: readonly Fault[]): Fault[] =>
  mergeFaults(
    faults,
    ({ item, cause: { said } }) => `${keyOfSpot(said!.literal ?? said!)} ${said!.value} ${(item as Status).editor}`,
    (first, all) => alsoInStatuses(plugin, first, all),
  );

/** One entry that a list lacks is one fault, however many node definitions and classes rely on the list. */
export const oncePerList = (faults: Iterable<Fault>, list: 'drivers' | 'handlers'): Fault[] =>
  mergeFaults(
    faults,
    ({ id, cause: { nodeClass } }) => `${keyOfSpot(nodeClass[list].written ?? nodeClass)} ${id}`,
    alsoInNodes,
  );

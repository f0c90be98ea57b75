import { groupBy } from '../basics/collections';
import { nameOf } from '../labels/labels';
import type { NlsTable } from '../nls/nls-table';
import { itemsIn } from '../profile/items';
import type { NodeItem } from '../profile/model';

export interface Matching<T> {
  /** Each earlier item, with what it became unless it is gone. */
  readonly pairs: readonly (readonly [old: T, successor: T | undefined])[];
  readonly added: readonly T[];
}

/** What an item keeps when only its id changes: its name and, for a node, the ids inside it. */
function traitsOf(table: NlsTable | undefined, item: NodeItem): string[] {
  const inside = item.kind === 'nodeDef' ? itemsIn(item).slice(1) : [];
  const contents = inside.map(({ id }) => id).join(' ');
  return [`name ${nameOf(table, item)}`, ...(contents ? [`contents ${contents}`] : [])];
}

const byId = <T extends NodeItem>(items: readonly T[]): Map<string, T> => new Map(items.map((item) => [item.id, item]));

/** Pairs items by id. One whose id is gone takes the first free new item that shares a trait with it. */
export function matchItems<T extends NodeItem>(
  before: readonly T[],
  after: readonly T[],
  oldTable: NlsTable | undefined,
  newTable: NlsTable | undefined,
): Matching<T> {
  const [old, now] = [byId(before), byId(after)];
  const free = new Set([...now.values()].filter(({ id }) => !old.has(id)));
  // Reversed, so that the first candidate is the cheap one to take off.
  const candidates = groupBy(
    [...free]
      .flatMap((item, position) => traitsOf(newTable, item).map((trait) => ({ trait, item, position })))
      .reverse(),
    ({ trait }) => trait,
  );
  const takeRenamed = (item: T): T | undefined => {
    const firsts = traitsOf(oldTable, item).flatMap((trait) => {
      const queue = candidates.get(trait) ?? [];
      while (queue.length > 0 && !free.has(queue.at(-1)!.item)) queue.pop();
      return queue.slice(-1);
    });
    const found = firsts.sort((a, b) => a.position - b.position)[0]?.item;
    if (found) free.delete(found);
    return found;
  };
  const pairs = [...old.values()].map((item) => [item, now.get(item.id) ?? takeRenamed(item)] as const);
  return { pairs, added: [...free] };
}

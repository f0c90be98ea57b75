import { addTo, firstWhere, memoize } from '../basics/collections';
import type { NlsEntry, NlsTable } from './nls-table';

/** Keys that start with this much in common belong to variants of one node. */
const ALIKE_LENGTH = 12;

const VALUE_KEY = /^(.*?)-(-?\d+)$/;

/** The entry that a new key reads best after: the value before it, or the last key of its family and scope. */
export function neighbourFor(table: NlsTable, key: string): NlsEntry | undefined {
  const [, prefix, value] = VALUE_KEY.exec(key) ?? [];
  if (prefix !== undefined) return valueBefore(valuesByPrefix(table).get(prefix) ?? [], Number(value));
  const parts = key.split('-');
  const familyLength = parts[0] === 'PGM' ? 2 : 1;
  return (
    lastStartingWith(table, `${parts.slice(0, familyLength + 1).join('-')}-`) ??
    lastByInnerPart(table).get(parts[familyLength]?.toLowerCase()) ??
    lastStartingWith(table, key.slice(0, ALIKE_LENGTH))
  );
}

interface NamedValue {
  readonly entry: NlsEntry;
  readonly value: number;
}

/** For each prefix, the entries whose value is below that of every later one. They rise, so they can be bisected. */
const valuesByPrefix = memoize(({ entries }: NlsTable) => {
  const rising = new Map<string, NamedValue[]>();
  for (const entry of entries) {
    const [, prefix, digits] = (entry.key.at(-1)! <= '9' && VALUE_KEY.exec(entry.key)) || [];
    if (prefix === undefined) continue;
    const [earlier = [], value] = [rising.get(prefix), Number(digits)];
    while (earlier.length > 0 && earlier.at(-1)!.value >= value) earlier.pop();
    addTo(rising, prefix, { entry, value });
  }
  return rising;
});

/** The last entry with a lower value, or else the last of all. */
function valueBefore(rising: readonly NamedValue[], value: number): NlsEntry | undefined {
  return rising.at(firstWhere(rising, (named) => named.value >= value) - 1)?.entry;
}

const lastByHead = memoize(({ entries }: NlsTable) => {
  const byLength = new Map<number, Map<string, NlsEntry>>();
  return (length: number): Map<string, NlsEntry> => {
    if (!byLength.has(length))
      byLength.set(length, new Map(entries.map((entry) => [entry.key.slice(0, length), entry])));
    return byLength.get(length)!;
  };
});

const lastStartingWith = (table: NlsTable, head: string): NlsEntry | undefined =>
  lastByHead(table)(head.length).get(head);

const lastByInnerPart = memoize(({ entries }: NlsTable) => {
  const last = new Map<string | undefined, NlsEntry>();
  for (const entry of entries)
    for (const part of entry.key.toLowerCase().split('-').slice(1, -1)) last.set(part, entry);
  return last;
});

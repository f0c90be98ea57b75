// Which NLS key labels what: the order in which a client tries keys, and from a key back to its users.

import { BUILT_IN_LABELS } from '../catalog/built-in-labels';
import type { NlsEntry, NlsTable } from '../nls/nls-table';
import { itemsIn } from '../profile/items';
import type { NodeItem } from '../profile/model';

export type Aspect = 'name' | 'icon' | 'format';

/** One text that a client looks up for an item. */
export interface Label {
  readonly item: NodeItem;
  readonly aspect: Aspect;
}

export interface ResolvedLabel {
  readonly text: string;
  readonly key: string;
  /** Absent when the text is the controller's built-in one. */
  readonly entry?: NlsEntry;
}

export function aspectsOf(item: NodeItem): Aspect[] {
  if (item.kind === 'nodeDef') return ['name', 'icon'];
  const hasFormat = item.kind === 'status' || (item.kind === 'command' && item.list === 'accepts');
  return hasFormat ? ['name', 'format'] : ['name'];
}

export const labelsIn = (root: NodeItem): Label[] =>
  itemsIn(root).flatMap((item) => aspectsOf(item).map((aspect) => ({ item, aspect })));

/**
 * The keys that a client tries, in order. A key that cannot be formed, for want of a scope say, leaves a hole, so
 * that a position means the same for every item of a kind. `deviceKey` is the `nls` that a plugin gives one node.
 */
export function lookupKeys({ item, aspect }: Label, deviceKey?: string): (string | undefined)[] {
  const { id } = item;
  if (item.kind === 'nodeDef') {
    const ending = aspect === 'icon' ? 'ICON' : 'NAME';
    return [
      deviceKey ? `DEV-${deviceKey}-${ending}` : undefined,
      item.nls && `NDN-${item.nls}-${ending}`,
      `ND-${id}-${ending}`,
    ];
  }
  const scope = item.node.nls;
  if (item.kind === 'parameter') {
    const own = item.nls && `GEN-${item.nls}-NAME`;
    if (id === '') return [own];
    return [
      own,
      scope && `CMDP-${scope}-${item.editor}-${id}-NAME`,
      scope && `CMDPN-${scope}-${id}-NAME`,
      scope && `GEN-${scope}-${id}-NAME`,
      `CMDP-${item.editor}-${id}-NAME`,
      `CMDP-${id}-NAME`,
    ];
  }
  const family = item.kind === 'status' ? 'ST' : 'CMD';
  if (aspect === 'format') return [scope && `PGM-${family}-${scope}-${id}-FMT`, `PGM-${family}-${id}-FMT`];
  return item.kind === 'status'
    ? [scope && `ST-${scope}-${id}-NAME`, scope && `GEN-${scope}-${id}-NAME`, `ST-${id}-NAME`]
    : [scope && `CMD-${scope}-${id}-NAME`, `CMD-${id}-NAME`];
}

/** The key that an author would write for a label: the scoped one where there is a scope. */
export function usualKey(label: Label): string {
  const keys = lookupKeys(label);
  const isParameter = label.item.kind === 'parameter';
  return (label.item.kind === 'nodeDef' ? undefined : (keys[0] ?? (isParameter ? keys[2] : undefined))) ?? keys.at(-1)!;
}

export function resolveLabel(table: NlsTable | undefined, label: Label, deviceKey?: string): ResolvedLabel | undefined {
  const keys = lookupKeys(label, deviceKey);
  for (const key of keys) {
    const entry = key === undefined ? undefined : table?.byKey.get(key);
    if (entry) return { text: entry.value, key: entry.key, entry };
  }
  // The controller's table has only unscoped keys, and those come last.
  const key = keys.at(-1) ?? '';
  const text = BUILT_IN_LABELS.get(key);
  return text === undefined ? undefined : { text, key };
}

/** What a client shows for an item: its label, or else its id. */
export function nameOf(table: NlsTable | undefined, item: NodeItem, deviceKey?: string): string {
  return resolveLabel(table, { item, aspect: 'name' }, deviceKey)?.text || item.id;
}

/** An item with what holds it, as "Heater › Boost › Duration". */
export function pathOf(table: NlsTable | undefined, item: NodeItem): string {
  if (item.kind === 'nodeDef') return nameOf(table, item);
  const holder = pathOf(table, item.kind === 'parameter' ? item.command : item.node);
  return `${holder} › ${nameOf(table, item) || 'value'}`;
}

/** True when the label would show the text of `key`, because it tries that key and no earlier one exists. */
export function wouldUse(table: NlsTable | undefined, label: Label, key: string): boolean {
  return lookupKeys(label).find((tried) => tried === key || (tried && table?.byKey.has(tried))) === key;
}

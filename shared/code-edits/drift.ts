import { sameItems, unique } from '../basics/collections';
import { unitNumber } from '../catalog/units';
import { resolveEditor } from '../editors/resolve-editor';
import { changedPaths } from '../edits/history';
import { KIND_NAMES, rivalsOf } from '../edits/rename';
import { pluginFiles } from '../files/plugin-file';
import { followItems } from '../profile/follow-items';
import { findItem, nodeOf } from '../profile/items';
import type { EditorUser, NodeDef, NodeItem, Profile } from '../profile/model';

/** How a profile has moved on, by any number of steps, from the one that its code was written for. */
export interface Drift {
  /** With the code as it was then. */
  readonly base: Profile;
  readonly now: Profile;
  /** What each item of `base` has become. Absent while no id or unit differs. */
  readonly successors?: ReadonlyMap<NodeItem, NodeItem>;
  /** What items were in between, at times when the code was edited. The code may have taken these up. */
  readonly interim?: readonly { readonly item: NodeItem; readonly id: string; readonly units: readonly number[] }[];
}

export const noDrift = (profile: Profile): Drift => ({ base: profile, now: profile });

export const unitsOf = (profile: Profile, { editor }: EditorUser): number[] =>
  unique(resolveEditor(profile, editor).ranges.flatMap(({ uom }) => unitNumber(uom) ?? []));

const unitsOfAny = (profile: Profile, item: NodeItem): number[] => ('editor' in item ? unitsOf(profile, item) : []);

/**
 * One step on. Another program's change starts no drift, as it may have changed the code too. In the node definitions
 * that `staysInPlace` picks, each item has become the one at its address, whatever the ids suggest.
 */
export function driftTo(
  drift: Drift,
  next: Profile,
  isOwnEdit: boolean,
  staysInPlace?: (node: NodeDef) => boolean,
): Drift {
  const { base, now } = drift;
  if (next.xmlFiles === now.xmlFiles) return drift.successors ? drift : noDrift(next);
  if (!drift.successors && !isOwnEdit) return noDrift(next);
  const follow = followItems(now, next, isOwnEdit);
  const pairs = drift.successors ?? base.nodeDefs.flatMap((node) => node.contents.map((item) => [item, item] as const));
  const successors = new Map<NodeItem, NodeItem>();
  for (const [original, last] of pairs) {
    const address = staysInPlace?.(nodeOf(last)) ? last.address : follow(last.address);
    const item = findItem(next, address ?? '');
    if (item?.kind === original.kind) successors.set(original, item);
  }
  const isCodeEdited = changedPaths(pluginFiles(now.files), pluginFiles(next.files)).length > 0;
  const passed = (isCodeEdited ? itemChanges(drift) : []).map(({ old, item }) => ({
    item: old,
    id: item.id,
    units: unitsOfAny(now, item),
  }));
  const moved = { base, now: next, successors, interim: [...(drift.interim ?? []), ...passed] };
  return describeDrift(moved).length > 0 ? moved : noDrift(next);
}

/** As "Status GV1 is now CLIHUM". */
export function describeDrift({ base, now, successors = new Map(), interim = [] }: Drift): string[] {
  const earlier = [...successors.keys()].map((item) => ({ item, id: item.id, units: unitsOfAny(base, item) }));
  const said: string[] = [];
  for (const { item: old, id, units: oldUnits } of [...earlier, ...interim]) {
    const item = successors.get(old);
    if (!item) continue;
    const name = (): string =>
      `${KIND_NAMES[old.kind].replace(/^./, (first) => first.toUpperCase())} ${id || '(unnamed)'}`;
    if (id !== item.id) said.push(`${name()} is now ${item.id || 'unnamed'}`);
    const units = unitsOfAny(now, item);
    if (units.length > 0 && !sameItems(oldUnits, units)) said.push(`${name()} now has unit ${units.join(' or ')}`);
  }
  return unique(said);
}

/** What the code has to follow of one item. */
export interface ItemChange {
  /** In the drift's `base`, and as it is now. */
  readonly old: NodeItem;
  readonly item: NodeItem;
  /** The ids and units that the code may have for it and that it has no longer. */
  readonly oldIds: readonly string[];
  readonly oldUnits: readonly number[];
  /** Absent if several could take their place. */
  readonly newUnit?: number;
  /** The item had `newUnit` all along, and has only lost others. */
  readonly hadNewUnit: boolean;
}

export function itemChanges({ base, now, successors = new Map(), interim = [] }: Drift): ItemChange[] {
  return [...successors].flatMap(([old, item]): ItemChange | [] => {
    const between = interim.filter((each) => each.item === old);
    const ids = unique([old.id, ...between.map(({ id }) => id)]).filter((id) => id !== item.id);
    // The code for a duplicated id stays with the item that keeps it.
    const oldIds = ids.length > 0 && rivalsOf(base, old).filter(({ id }) => id === old.id).length > 1 ? [] : ids;

    const before = unitsOfAny(base, old);
    const after = unitsOfAny(now, item);
    const had = unique([...before, ...between.flatMap(({ units }) => units)]);
    const oldUnits = after.length > 0 ? had.filter((unit) => !after.includes(unit)) : [];
    if (oldIds.length + oldUnits.length === 0) return [];
    const added = after.filter((unit) => !before.includes(unit));
    const heirs = added.length > 0 ? added : after;
    const newUnit = heirs.length === 1 ? heirs[0] : undefined;
    return { old, item, oldIds, oldUnits, newUnit, hadNewUnit: added.length === 0 && between.length === 0 };
  });
}

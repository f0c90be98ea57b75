import { sameItems, unique } from '../basics/collections';
import { KIND_NAMES } from '../edits/rename';
import { followItems } from '../profile/follow-items';
import { findItem } from '../profile/items';
import type { NodeItem, Profile } from '../profile/model';
import { codeChange, keyOfSpot, type CodeChange, type CodeEdit, type KnownCode } from './code-change';
import { changeUnitsInCode, renameAllInCode, unitsOf } from './follow-profile';

/** How a profile has moved on, by any number of steps, from the one that its code was written for. */
export interface Drift {
  readonly base: Profile;
  readonly now: Profile;
  /** What each item of `base` has become. Absent while no id or unit differs. */
  readonly successors?: ReadonlyMap<NodeItem, NodeItem>;
}

export const noDrift = (profile: Profile): Drift => ({ base: profile, now: profile });

/** One step on. Another program's change starts no drift, as it may have changed the code too. */
export function driftTo(drift: Drift, next: Profile, isOwnEdit: boolean): Drift {
  const { base, now } = drift;
  if (next.xmlFiles === now.xmlFiles) return drift.successors ? drift : noDrift(next);
  if (!drift.successors && !isOwnEdit) return noDrift(next);
  const follow = followItems(now, next, isOwnEdit);
  const pairs = drift.successors ?? base.nodeDefs.flatMap((node) => node.contents.map((item) => [item, item] as const));
  const successors = new Map<NodeItem, NodeItem>();
  for (const [original, last] of pairs) {
    const item = findItem(next, follow(last.address) ?? '');
    if (item?.kind === original.kind) successors.set(original, item);
  }
  const moved = { base, now: next, successors };
  return describeDrift(moved).length > 0 ? moved : noDrift(next);
}

/** As "Status GV1 is now CLIHUM". */
export function describeDrift({ base, now, successors = new Map() }: Drift): string[] {
  const said: string[] = [];
  for (const [old, item] of successors) {
    const name = (): string =>
      `${KIND_NAMES[old.kind].replace(/^./, (first) => first.toUpperCase())} ${old.id || '(unnamed)'}`;
    if (old.id !== item.id) said.push(`${name()} is now ${item.id || 'unnamed'}`);
    if (!('editor' in old && 'editor' in item)) continue;
    const units = unitsOf(now, item);
    if (units.length > 0 && !sameItems(unitsOf(base, old), units))
      said.push(`${name()} now has unit ${units.join(' or ')}`);
  }
  return unique(said);
}

export const editsOf = ({ files }: CodeChange): CodeEdit[] =>
  files.flatMap(({ file, edits }) => edits.map((edit) => ({ ...edit, path: file.path })));

const UNIT_OF_KEY = /\.uom\d+/;

/** The code's part in all of a drift's renames and changes of unit. */
export function catchUpCode(code: KnownCode, { base, now, successors = new Map() }: Drift): CodeChange {
  const renamed = [...successors].flatMap(([old, { id }]) => (old.id === id ? [] : [[old, id] as const]));
  const ids = renameAllInCode(code, base, renamed);
  const units = changeUnitsInCode(code, base, now, (user) => successors.get(user));
  const edits = new Map(editsOf(ids).map((edit) => [keyOfSpot(edit), edit]));
  for (const edit of editsOf(units)) {
    // A parameter's key, such as TO.uom17, holds both.
    const text = edits.get(keyOfSpot(edit))?.text.replace(UNIT_OF_KEY, UNIT_OF_KEY.exec(edit.text)?.[0] ?? '$&');
    edits.set(keyOfSpot(edit), { ...edit, text: text ?? edit.text });
  }
  return codeChange(code, [...edits.values()], [...units.notes, ...ids.notes]);
}

// Edits to several rows of one node definition's form at once.

import { groupBy, unique } from '../basics/collections';
import { current, siblingAddress, siblingsOf } from '../profile/items';
import type { Command, EditorUser, Item, Parameter, Profile, Status } from '../profile/model';
import { plural } from '../text/words';
import { setAttributesOfAll } from './apply';
import { moveItem } from './arrange-items';

export type Row = Status | Command | Parameter;

/** A row that can stand in another node definition by itself. */
export type WholeRow = Status | Command;

/** Leaves out the parameters that their commands take along. */
export const outermost = (rows: readonly Row[]): Row[] =>
  rows.filter((row) => row.kind !== 'parameter' || !rows.includes(row.command));

/** A parameter stands for its command. */
export const wholeRows = (rows: readonly Row[]): WholeRow[] =>
  unique(rows.map((row) => (row.kind === 'parameter' ? row.command : row)));

/** A command stands for its parameter, if it has just one. */
export const editorUsersAmong = (rows: readonly Row[]): EditorUser[] =>
  unique(
    rows.flatMap<EditorUser>((row) =>
      row.kind !== 'command' ? row : row.parameters.length === 1 ? row.parameters : [],
    ),
  );

/** As "2 statuses and 1 command". */
export function countRows(rows: readonly WholeRow[]): string {
  return [...groupBy(rows, ({ kind }) => kind)]
    .map(([kind, { length }]) => plural(length, kind, kind === 'status' ? 'statuses' : undefined))
    .join(' and ');
}

export function setHidden(profile: Profile, statuses: readonly Status[], hide: boolean): Profile {
  const changing = statuses.map((status) => current(profile, status)).filter((status) => status.hide !== hide);
  return setAttributesOfAll(profile, changing, { hide: hide ? 'T' : undefined });
}

/** Moves each row one place within its own list. Those that have reached its end stay. */
export function shiftRows(given: Profile, targets: readonly Row[], step: -1 | 1): Profile {
  const rows = outermost(targets.map((row) => current(given, row)));
  // Parameters go first, while their commands are still at their addresses.
  const lists = [...groupBy(rows, (row) => siblingAddress(row, 0)).values()].sort(
    ([a], [b]) => Number(b!.kind === 'parameter') - Number(a!.kind === 'parameter'),
  );
  return lists.reduce((profile, list) => {
    const moving = new Set<Item>(list);
    const siblings = siblingsOf(given, list[0]!);
    const order = step < 0 ? [...siblings] : [...siblings].reverse();
    for (let at = 1; at < order.length; at++) {
      if (moving.has(order[at]!) && !moving.has(order[at - 1]!)) order.splice(at - 1, 2, order[at]!, order[at - 1]!);
    }
    return reorder(profile, siblings, step < 0 ? order : order.reverse());
  }, given);
}

/** Puts those of the rows that are in one list with `target` together, ahead of it or after it. */
export function gatherRows(profile: Profile, rows: readonly Row[], target: Row, side: 'before' | 'after'): Profile {
  const anchor = current(profile, target);
  const moving = new Set<Item>(rows.map((row) => current(profile, row)));
  const siblings = siblingsOf(profile, anchor);
  const cut = siblings.indexOf(anchor) + Number(side === 'after');
  const stays = (item: Item): boolean => !moving.has(item);
  return reorder(profile, siblings, [
    ...siblings.slice(0, cut).filter(stays),
    ...siblings.filter((item) => moving.has(item)),
    ...siblings.slice(cut).filter(stays),
  ]);
}

function reorder(given: Profile, siblings: readonly Item[], order: readonly Item[]): Profile {
  const standing = [...siblings];
  return order.reduce((profile, item, to) => {
    const from = standing.indexOf(item);
    if (from === to) return profile;
    standing.splice(to, 0, ...standing.splice(from, 1));
    // An item is found by its address, so the one that first stood at `from` names whatever stands there now.
    return moveItem(profile, siblings[from]!, to).profile;
  }, given);
}

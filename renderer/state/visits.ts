import { resolveEditor } from '../../shared/editors/resolve-editor';
import { findFile } from '../../shared/files/positions';
import { itemByPath, pathOfItem, type ItemPath } from '../../shared/profile/follow-items';
import { findItem } from '../../shared/profile/items';
import type { Item, Profile } from '../../shared/profile/model';
import { isSamePlace, type Place } from './place';

/** A stop in the history of Back and Forward. */
export interface Visit {
  readonly place: Place;
  /** The row that had the focus. It is kept by its ids, so that no keystroke has to open its definition. */
  readonly row?: ItemPath;
}

const MAX_VISITS = 100;

const itemAt = (profile: Profile, { target }: Place): Item | undefined =>
  target === undefined ? undefined : findItem(profile, target);

export function visitOf(profile: Profile, place: Place, active: string | undefined): Visit {
  const row = active?.startsWith(`${place.target}/`) ? findItem(profile, active) : undefined;
  return { place, row: row && pathOfItem(row).slice(1) };
}

export function rowOf(profile: Profile, { place, row }: Visit): Item | undefined {
  const item = itemAt(profile, place);
  return item && row && itemByPath(profile, [...pathOfItem(item), ...row]);
}

export const withVisit = (visits: readonly Visit[], visit: Visit): Visit[] =>
  [...visits.filter((each, at) => at < visits.length - 1 || !isSamePlace(each.place, visit.place)), visit].slice(
    -MAX_VISITS,
  );

export function exists(profile: Profile, place: Place): boolean {
  if (place.screen === 'file') return findFile(profile.files, place.target ?? '') !== undefined;
  if (place.screen === 'node' || place.screen === 'editor') return itemAt(profile, place) !== undefined;
  if (place.screen !== 'encoded') return true;
  const user = itemAt(profile, place);
  return !!user && 'editor' in user && typeof user.editor === 'string' && isEncoded(profile, user.editor);
}

const isEncoded = (profile: Profile, id: string): boolean => resolveEditor(profile, id).kind === 'encoded';

/** The position of the latest visit that still leads somewhere else, or -1. */
export function nextStop(profile: Profile, visits: readonly Visit[], here: Place): number {
  let at = visits.length - 1;
  while (at >= 0 && (isSamePlace(visits[at]!.place, here) || !exists(profile, visits[at]!.place))) at--;
  return at;
}

/** The visits after a change of the profile, without those of deleted items. It is the same list if none has moved. */
export function followVisits(
  visits: readonly Visit[],
  before: Profile,
  follow: (address: string) => string | undefined,
): readonly Visit[] {
  const followed = visits.flatMap((visit) => {
    const { place } = visit;
    if (place.screen === 'labels' || !itemAt(before, place)) return visit;
    const target = follow(place.target!);
    if (target === undefined) return [];
    return target === place.target ? visit : { ...visit, place: { ...place, target } };
  });
  return visits.every((visit, at) => visit === followed[at]) ? visits : followed;
}

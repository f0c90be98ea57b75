import { unique } from '../basics/collections';
import { usersOf } from '../editors/resolve-editor';
import { usageOf } from '../labels/key-usage';
import { commandsOf, current } from '../profile/items';
import type { EditorUser, Profile } from '../profile/model';
import { malformedFiles } from '../profile/read-profile';
import { setAttributesOfAll } from './apply';
import { removeItem } from './arrange-items';
import { removeKeys } from './entries';
import { rivalsOf, type Named } from './rename';

/** The statuses and parameters that use an editor, or the parameters that start from a status. */
export function dependentsOf(profile: Profile, item: Named): readonly EditorUser[] {
  if (rivalsOf(profile, item).some((rival) => rival !== item && rival.id === item.id)) return [];
  if (item.kind === 'editor') return usersOf(profile, item.id);
  if (item.kind !== 'status') return [];
  return commandsOf(item.node).flatMap(({ parameters }) => parameters.filter(({ init }) => init === item.id));
}

/** Removes an item and the `init`s that name it. What uses a removed editor shows as a problem. */
export function deleteItem(profile: Profile, target: Named, { withLabels = false } = {}): Profile {
  const item = current(profile, target);
  const starters = item.kind === 'status' ? dependentsOf(profile, item) : [];
  const edited = removeItem(setAttributesOfAll(profile, starters, { init: undefined }), item);
  return withLabels ? removeKeys(edited, keysLeftOver(profile, edited)) : edited;
}

/** `deleteItem` for items of one holder, in the order of its `contents`, none of which holds another. */
export function deleteItems(profile: Profile, items: readonly Named[], { withLabels = false } = {}): Profile {
  // From the last, so that the addresses of the others hold.
  const edited = items.reduceRight((rest, item) => deleteItem(rest, item), profile);
  return withLabels ? removeKeys(edited, keysLeftOver(profile, edited)) : edited;
}

/** The keys that something showed before an edit, and that nothing shows after it in any language. */
export function keysLeftOver(before: Profile, after: Profile): string[] {
  // A file that cannot be read may need them.
  if (malformedFiles(after).length > 0) return [];
  const isUsed = (profile: Profile, key: string): boolean =>
    profile.tables.some((table) => table.byKey.has(key) && !usageOf(profile, table, key).unused);
  const keys = unique(after.tables.flatMap((table) => [...table.byKey.keys()]));
  return keys.filter((key) => !isUsed(after, key) && isUsed(before, key));
}

import { namedValuesByPrefix, valueKey } from '../editors/range-values';
import { encodedIdsInUse, resolveEditor } from '../editors/resolve-editor';
import { rangesByPrefix } from '../labels/key-usage';
import type { EntryChange } from '../nls/edit-table';
import { keyFault } from '../nls/nls-table';
import type { Profile } from '../profile/model';
import { toIdentifier, uniqueName } from '../text/words';
import { changeEntries, changeEveryTable, Refusal, requireReadable, setAttributesOfAll, withTable } from './apply';
import { changeRange, specOf, type RangeOwner } from './edit-ranges';
import { replaceEditorIds } from './rename';

const isUsed = (profile: Profile, prefix: string): boolean => rangesByPrefix(profile).has(prefix);

export function isPrefixTaken(profile: Profile, prefix: string): boolean {
  return isUsed(profile, prefix) || profile.tables.some((table) => namedValuesByPrefix(table).has(prefix));
}

export const freePrefix = (profile: Profile, name: string): string =>
  uniqueName(`IX_${toIdentifier(name) || 'VALUE'}`, (prefix) => isPrefixTaken(profile, prefix));

/** Names values of a range, first giving it a prefix if it has none. An empty name removes the entry. */
export function setValueNames(
  given: Profile,
  language: string,
  owner: RangeOwner,
  names: ReadonlyMap<number, string>,
): Profile {
  const existing = specOf(given, owner).nls;
  if (!existing && [...names.values()].every((name) => name === '')) return given;
  const prefix =
    existing || freePrefix(given, owner.kind === 'range' ? owner.editor.id : `${owner.node.id} ${owner.id}`);
  requireUsablePrefix(prefix);
  const [profile, table] = withTable(existing ? given : changeRange(given, owner, { nls: prefix }), language);
  const changes = [...names].map(([value, name]): EntryChange => {
    const key = valueKey(prefix, value);
    return name === '' ? { remove: key } : { set: key, value: name };
  });
  return changeEntries(profile, table, changes);
}

/** Gives a range another prefix. Its names follow, unless that prefix has names of its own. */
export function setPrefix(profile: Profile, owner: RangeOwner, prefix: string): Profile {
  requireUsablePrefix(prefix);
  const old = specOf(profile, owner).nls;
  const edited = changeRange(profile, owner, { nls: prefix || undefined });
  return old && prefix && !isPrefixTaken(profile, prefix) ? carryValueNames(edited, old, prefix) : edited;
}

/** Renames a prefix in every range that has it, encoded ids included. */
export function renamePrefix(profile: Profile, old: string, prefix: string): Profile {
  if (prefix === old) return profile;
  requireReadable(profile);
  requireUsablePrefix(prefix);
  if (isPrefixTaken(profile, prefix)) throw new Refusal(`The prefix ${prefix} is in use.`);
  const ranges = profile.editors.flatMap((editor) => editor.ranges.filter(({ spec }) => spec.nls === old));
  const encodedIds = encodedIdsInUse(profile)
    .filter((id) => resolveEditor(profile, id).ranges[0]?.nls === old)
    .map((id) => [id, id.slice(0, -old.length) + prefix] as const);
  const renamed = replaceEditorIds(setAttributesOfAll(profile, ranges, { nls: prefix }), encodedIds);
  return carryValueNames(renamed, old, prefix);
}

/** Moves the names of one prefix to another in every language, or copies them while a range still has the old one. */
function carryValueNames(profile: Profile, old: string, prefix: string): Profile {
  const stays = isUsed(profile, old);
  return changeEveryTable(profile, (table) =>
    (namedValuesByPrefix(table).get(old) ?? []).map((value) => {
      const [key, to] = [valueKey(old, value), valueKey(prefix, value)];
      return stays ? { set: to, value: table.byKey.get(key)!.value } : { rename: key, to };
    }),
  );
}

function requireUsablePrefix(prefix: string): void {
  const fault = keyFault(prefix);
  if (fault) throw new Refusal(`A name prefix ${fault}.`);
}

import { findFile } from '../files/positions';
import { isPluginPath } from '../files/plugin-file';
import { isLookedUp, labelsTrying } from '../labels/key-users';
import { labelsIn, lookupKeys, resolveLabel, wouldUse, type Label } from '../labels/labels';
import type { EntryChange } from '../nls/edit-table';
import type { NlsTable } from '../nls/nls-table';
import { current } from '../profile/items';
import type { NodeItem, Profile } from '../profile/model';
import { readProfile } from '../profile/read-profile';
import { changeEveryTable, setText } from './apply';

/** A label before an edit to the XML, and the label that takes its place. */
export type LabelPair = readonly [before: Label, after: Label];

export function pairLabels(before: NodeItem, after: NodeItem): LabelPair[] {
  const successors = labelsIn(after);
  return labelsIn(before).map((label, index) => [label, successors[index]!]);
}

export const pairInPlace = (items: readonly NodeItem[], edited: Profile): LabelPair[] =>
  items.flatMap((item) => pairLabels(item, current(edited, item)));

/**
 * Makes NLS keys follow an edit to the XML, in every language. A key that something still looks up is copied; any
 * other is renamed where it stands. A key that would relabel something else is not written, nor, unless
 * `overwrite`, one that exists.
 */
export function carryKeys(edited: Profile, pairs: readonly LabelPair[], overwrite = true): Profile {
  if (pairs.length === 0) return edited;
  return inTemplatesToo(edited, edited, (_, profile) => carryInTables(profile, pairs, overwrite));
}

function carryInTables(edited: Profile, pairs: readonly LabelPair[], overwrite: boolean): Profile {
  const successors = new Set(pairs.map(([, after]) => after.item));
  const relabelsOthers = (table: NlsTable, key: string, text: string): boolean =>
    labelsTrying(edited.nodeDefs, key).some(
      (label) =>
        !successors.has(label.item) && wouldUse(table, label, key) && resolveLabel(table, label)?.text !== text,
    );

  return changeEveryTable(edited, (table) => {
    const changes: EntryChange[] = [];
    const touched = new Set<string>();
    for (const [before, after] of pairs) {
      const newKeys = lookupKeys(after);
      const winner = resolveLabel(table, before)?.key;
      lookupKeys(before).forEach((key, position) => {
        const [entry, target] = [key && table.byKey.get(key), newKeys[position]];
        if (!key || !entry || !target || target === key || touched.has(target)) return;
        const stays = isLookedUp(edited.nodeDefs, key) || touched.has(key);
        const exists = table.byKey.has(target);
        if ((stays && key !== winner) || (exists && !overwrite) || relabelsOthers(table, target, entry.value)) return;

        touched.add(target);
        if (!stays) touched.add(key);
        if (stays || exists) changes.push({ set: target, value: entry.value });
        if (!stays) changes.push(exists ? { remove: key } : { rename: key, to: target });
      });
    }
    return changes;
  });
}

/**
 * Runs `follow`, which changes labels after an edit to the XML, on the plugin's templates too. A template is no table
 * once its NLS file exists, but the plugin's next start writes that file from it again.
 */
export function inTemplatesToo(
  before: Profile,
  edited: Profile,
  follow: (before: Profile, edited: Profile) => Profile,
): Profile {
  const hidden = (before.templates ?? []).filter(({ path }) => !before.tables.some(({ file }) => file.path === path));
  return hidden.reduce(
    (result, template) => {
      const withOnlyTemplate = (profile: Profile): Profile => {
        const others = profile.tables.map(({ file }) => file).filter(({ path }) => !isPluginPath(path));
        return readProfile(
          profile.files.filter((file) => !others.includes(file)),
          profile,
          [template],
        );
      };
      if (!findFile(before.files, template.path)) return result;
      const { files } = follow(withOnlyTemplate(before), withOnlyTemplate(edited));
      return setText(result, template.path, findFile(files, template.path)!.text);
    },
    follow(before, edited),
  );
}

import { labelsTrying } from '../nls/key-users';
import { resolveLabel, usualKey, wouldUse } from '../nls/labels';
import { tableFor, type NlsTable } from '../nls/nls-table';
import { current } from '../profile/items';
import type { Command, Profile } from '../profile/model';
import { writeCommandFormat } from '../program/format';
import { suggestedGroups } from '../program/suggested-format';
import { changeEntries } from './apply';
import { setLabel } from './set-label';

const suggestedFormat = (profile: Profile, table: NlsTable, command: Command): string =>
  writeCommandFormat(suggestedGroups({ profile, table }, command));

/** The languages in which a command has no format. One that has yet to name the command is not ready for it. */
export function tablesLackingFormat(profile: Profile, item: Command): NlsTable[] {
  const main = tableFor(profile.tables);
  return profile.tables.filter(
    (table) =>
      !resolveLabel(table, { item, aspect: 'format' }) &&
      (table === main || resolveLabel(table, { item, aspect: 'name' })),
  );
}

/** Whether the command's usual key can take its format: every other command that would read by it wants the same. */
function fitsUsualKey(profile: Profile, table: NlsTable, command: Command): boolean {
  const [key, text] = [usualKey({ item: command, aspect: 'format' }), suggestedFormat(profile, table, command)];
  return labelsTrying(profile.nodeDefs, key).every(
    ({ item, aspect }) =>
      item.kind !== 'command' ||
      item.parameters.length === 0 ||
      !wouldUse(table, { item, aspect }, key) ||
      suggestedFormat(profile, table, item) === text,
  );
}

/**
 * Writes a format from the parameters' labels in each language that lacks one. Where its key would also capture a
 * command that must read otherwise, the node definition gets a scope of its own.
 */
export function addFormat(profile: Profile, command: Command): Profile {
  return tablesLackingFormat(profile, current(profile, command)).reduce((edited, { language }) => {
    const [table, item] = [tableFor(edited.tables, language)!, current(edited, command)];
    const [label, value] = [{ item, aspect: 'format' } as const, suggestedFormat(edited, table, item)];
    return fitsUsualKey(edited, table, item)
      ? changeEntries(edited, table, [{ set: usualKey(label), value }])
      : setLabel(edited, language, label, value);
  }, profile);
}

import { groupBy } from '../basics/collections';
import { labelsTrying } from '../labels/key-users';
import { resolveLabel, usualKey, wouldUse, type Label } from '../labels/labels';
import { tableFor, type NlsTable } from '../nls/nls-table';
import { current } from '../profile/items';
import type { Command, Profile } from '../profile/model';
import { writeCommandFormat, type FormatGroup } from '../program/format';
import { suggestedGroups } from '../program/suggested-format';
import { changeEntries } from './apply';
import { setLabel } from './set-label';

const formatOf = (item: Command): Label => ({ item, aspect: 'format' });

/** A language that has yet to name the command is not ready for its format. */
export function lacksFormat(profile: Pick<Profile, 'tables'>, table: NlsTable, item: Command): boolean {
  if (resolveLabel(table, formatOf(item))) return false;
  return table === tableFor(profile.tables) || resolveLabel(table, { item, aspect: 'name' }) !== undefined;
}

/**
 * Writes formats from the parameters' labels, in each language that lacks them. Where a key would also capture a command
 * that must read otherwise, the node definition gets a scope of its own.
 */
export function addFormats(given: Profile, commands: readonly Command[]): Profile {
  let profile = given;
  for (const { language } of given.tables) {
    const table = tableFor(profile.tables, language)!;
    const lacking = commands.map((each) => current(profile, each)).filter((each) => lacksFormat(profile, table, each));
    const plans = [...groupBy(lacking, (each) => usualKey(formatOf(each)))].map(([key, users]) => ({
      key,
      users,
      groups: sharedGroups(profile, table, key),
    }));
    const entries = plans.flatMap(({ key, groups }) => (groups ? { set: key, value: writeCommandFormat(groups) } : []));
    profile = changeEntries(profile, table, entries);
    for (const command of plans.flatMap(({ users, groups }) => (groups ? [] : users))) {
      const own = suggestedGroups({ profile, table }, command);
      profile = setLabel(profile, language, formatOf(command), writeCommandFormat(own));
    }
  }
  return profile;
}

/**
 * One format for all the commands that would read by a key, if there is one. A controller passes over the groups that a
 * command lacks, so they need only start alike and agree on the parameters that they share.
 */
function sharedGroups(profile: Profile, table: NlsTable, key: string): FormatGroup[] | undefined {
  const wanted = labelsTrying(profile.nodeDefs, key)
    .filter((label) => wouldUse(table, label, key))
    .flatMap(({ item }) => (item.kind === 'command' ? [suggestedGroups({ profile, table }, item)] : []))
    .sort((a, b) => b.length - a.length);
  const merged = new Map<string, FormatGroup>();
  for (const groups of wanted) {
    if (groups[0] && groups[0].parameter !== wanted[0]![0]!.parameter) return undefined;
    for (const group of groups) {
      if ((merged.get(group.parameter) ?? group).given !== group.given) return undefined;
      merged.set(group.parameter, group);
    }
  }
  return [...merged.values()];
}

import { resolveLabel, type Label } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { current } from '../profile/items';
import type { Command, NodeItem, Profile } from '../profile/model';
import { betterFormat } from '../program/better-format';
import { proofreadLine } from '../program/line-faults';
import { addFormats } from './add-format';
import { planLabel, setLabel } from './set-label';

const formatOf = (item: NodeItem): Label => ({ item, aspect: 'format' });

/**
 * Gives marked actions the format that is offered for them. A shared key changes for all its users where each would be
 * offered the same, and otherwise the others read as before.
 */
export function acceptFormats(given: Profile, language: string, commands: readonly Command[]): Profile {
  const unwritten = commands.filter((each) => !resolveLabel(tableFor(given.tables, language), formatOf(each)));
  let profile = addFormats(given, unwritten);
  for (const command of commands) {
    const label = formatOf(current(profile, command));
    const format = offeredFor(profile, language, label.item);
    if (format === undefined) continue;
    const { sharedWith } = planLabel(profile, tableFor(profile.tables, language), label);
    const suitsAll = sharedWith.every(({ item }) => offeredFor(profile, language, item) === format);
    profile = setLabel(profile, language, label, format, suitsAll ? 'shared' : 'own');
  }
  return profile;
}

function offeredFor(profile: Profile, language: string, item: NodeItem): string | undefined {
  if (item.kind !== 'command') return undefined;
  const context = { profile, table: tableFor(profile.tables, language), nodeName: '' };
  return betterFormat(context, proofreadLine(context, item));
}

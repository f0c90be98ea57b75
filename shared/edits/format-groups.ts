import { resolveLabel } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { current } from '../profile/items';
import type { Command, Profile } from '../profile/model';
import { parseCommandFormat, writeCommandFormat, type FormatGroup } from '../program/format';
import { setLabel } from './set-label';

/** Changes the groups of a command's format in every language that has a readable one, for this command alone. */
export function changeFormatGroups(
  profile: Profile,
  command: Command,
  change: (groups: readonly FormatGroup[]) => readonly FormatGroup[],
): Profile {
  if (command.list !== 'accepts') return profile;
  return profile.tables.reduce((edited, { language }) => {
    const label = { item: current(edited, command), aspect: 'format' } as const;
    const written = resolveLabel(tableFor(edited.tables, language), label);
    const format = written && parseCommandFormat(written.text);
    if (!format || format.fault) return edited;
    const text = writeCommandFormat(change(format.groups), format.separator);
    return text === writeCommandFormat(format.groups, format.separator)
      ? edited
      : setLabel(edited, language, label, text);
  }, profile);
}

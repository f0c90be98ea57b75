import { resolveLabel } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { current } from '../profile/items';
import type { Command, Profile } from '../profile/model';
import { parseCommandFormat, writeCommandFormat, type FormatGroup } from '../program/format';
import { setLabel } from './set-label';

export type GroupChange = (groups: readonly FormatGroup[]) => readonly FormatGroup[];

/** Changes the groups of a command's format in every language that has a readable one, for this command alone. */
export function changeFormatGroups(profile: Profile, command: Command, change: GroupChange): Profile {
  if (command.list !== 'accepts') return profile;
  return profile.tables.reduce((edited, { language }) => {
    const label = { item: current(edited, command), aspect: 'format' } as const;
    const written = resolveLabel(tableFor(edited.tables, language), label);
    const text = regroup(written?.text, change);
    return text === undefined ? edited : setLabel(edited, language, label, text);
  }, profile);
}

/** A format with its groups changed. Undefined if there is none, it is faulty, or it would stay as it is. */
export function regroup(written: string | undefined, change: GroupChange): string | undefined {
  const format = written === undefined ? undefined : parseCommandFormat(written);
  if (!format || format.fault) return undefined;
  const text = writeCommandFormat(change(format.groups), format.separator);
  return text === writeCommandFormat(format.groups, format.separator) ? undefined : text;
}

import { resolveLabel } from '../labels/labels';
import type { Command } from '../profile/model';
import { parseCommandFormat, writeCommandFormat, type FormatGroup } from './format';
import { showsValue, type ProofreadLine } from './line-faults';
import type { LineContext } from './program-lines';
import { suggestedGroups } from './suggested-format';

/** The format to offer for a marked action. None for a format that cannot be read, whose wording would be lost. */
export function betterFormat(context: LineContext, { item, faults }: ProofreadLine): string | undefined {
  const kinds = faults.filter(({ cure }) => cure.in === 'format').map(({ kind }) => kind);
  if (item.kind !== 'command' || kinds.length === 0 || kinds.includes('broken')) return undefined;
  const suggested = suggestedGroups(context, item);
  const written = resolveLabel(context.table, { item, aspect: 'format' })?.text;
  if (!written) return writeCommandFormat(suggested);

  const { groups, separator } = parseCommandFormat(written);
  const better = kinds.includes('stutter') ? suggested : (completed(item, groups, suggested) ?? suggested);
  const format = writeCommandFormat(better, separator);
  return format === written ? undefined : format;
}

/** The author's own groups, and after them the values that they lack, if that is all that is wrong. */
function completed(
  { parameters }: Command,
  groups: readonly FormatGroup[],
  suggested: readonly FormatGroup[],
): FormatGroup[] | undefined {
  const used = groups.filter(({ parameter }) => parameters.some(({ id }) => id === parameter));
  const added = suggested.filter(({ parameter }) => !used.some((group) => group.parameter === parameter));
  const canFollow = used.every(({ given }) => showsValue(given)) && !added.includes(suggested[0]!);
  return canFollow ? [...groups, ...added] : undefined;
}

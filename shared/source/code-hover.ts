import { groupBy, unique } from '../basics/collections';
import { findUnit } from '../catalog/units';
import { summarizeRanges } from '../editors/format-value';
import { namedValuesOf, valueName } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { nameOf } from '../labels/labels';
import type { NlsTable } from '../nls/nls-table';
import { nodeOf } from '../profile/items';
import type { EditorUser, NodeItem, Profile, RangeSpec } from '../profile/model';
import { listOf, plural } from '../text/words';

const MOST_NAMES = 16;
const MOST_MEANINGS = 3;

/** What an id in the code means to users, as lines of plain text. A class of several node definitions gives several items. */
export function describeForCode(profile: Profile, table: NlsTable | undefined, items: readonly NodeItem[]): string[] {
  const meanings = [...groupBy(items, (item) => linesOf(profile, table, item).join('\n')).values()];
  const lines = meanings.slice(0, MOST_MEANINGS).flatMap((alike) => {
    const [title, ...rest] = linesOf(profile, table, alike[0]!);
    const nodes = listOf(unique(alike.map((item) => nodeOf(item).id)));
    return [alike[0]!.kind === 'nodeDef' ? title! : `${title} of ${nodes}`, ...rest];
  });
  const more = meanings.length - MOST_MEANINGS;
  return more > 0 ? [...lines, `And ${plural(more, 'other meaning')}`] : lines;
}

function linesOf(profile: Profile, table: NlsTable | undefined, item: NodeItem): string[] {
  const title = (kind: string): string => `“${nameOf(table, item)}”, ${kind} ${item.id}`.trimEnd();
  const valuesOf = ({ editor }: EditorUser): string[] =>
    resolveEditor(profile, editor).ranges.flatMap((range) => rangeLines(table, range));
  if (item.kind === 'nodeDef') return [title('node definition')];
  if (item.kind !== 'command') return [title(item.kind), ...valuesOf(item)];
  return [
    title(item.list === 'sends' ? 'event' : 'command'),
    ...item.parameters.flatMap((parameter) => [
      parameter.id ? `Parameter ${parameter.id}, “${nameOf(table, parameter)}”` : 'Its value',
      ...valuesOf(parameter),
    ]),
  ];
}

function rangeLines(table: NlsTable | undefined, range: RangeSpec): string[] {
  const unit = findUnit(range.uom);
  const named = namedValuesOf(table, range).map((value) => `${value} ${valueName(table, range, value)}`);
  const title = range.uom === undefined ? 'No unit' : `Unit ${range.uom}${unit ? `, ${unit.name}` : ''}`;
  return named.length > 0 ? [title, listOf(named, MOST_NAMES)] : [`${title}: ${summarizeRanges(table, [range])}`];
}

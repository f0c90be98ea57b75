import { memoize } from '../basics/collections';
import { unitNumber } from '../catalog/units';
import { INDEX_UNIT, namedValuesOf, wholeValuesOf } from '../editors/range-values';
import { intervalsOf, subtract, type Interval } from '../editors/subset';
import type { NlsTable } from '../nls/nls-table';
import { itemsIn } from '../profile/items';
import type { NodeItem, Profile, RangeSpec } from '../profile/model';
import { resolveLabel } from './labels';

/** A client shows no label for an unnamed parameter, nor for any parameter of a sent command. */
export const needsLabel = (item: NodeItem): boolean =>
  item.kind !== 'parameter' || (item.id !== '' && item.command.list === 'accepts');

/** The items that would show their bare id, even after the built-in labels. */
export function unlabelledItems(profile: Profile, table: NlsTable | undefined): NodeItem[] {
  return profile.nodeDefs
    .flatMap(itemsIn)
    .filter((item) => needsLabel(item) && !resolveLabel(table, { item, aspect: 'name' })?.text);
}

/** The values of an index range that would show as bare numbers. */
export function unnamedValues(table: NlsTable | undefined, range: RangeSpec): Interval[] {
  if (unitNumber(range.uom) !== INDEX_UNIT) return [];
  return table ? gapsFor(table)(range) : gapsIn(table, range);
}

const gapsIn = (table: NlsTable | undefined, range: RangeSpec): Interval[] =>
  subtract(wholeValuesOf(range), intervalsOf(namedValuesOf(table, range)));

const gapsFor = memoize((table: NlsTable) => memoize((range: RangeSpec) => gapsIn(table, range)));

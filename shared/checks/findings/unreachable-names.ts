import { groupBy, memoize } from '../../basics/collections';
import { unitNumber } from '../../catalog/units';
import { parseDecimal } from '../../editors/numbers';
import { allowsValue, INDEX_UNIT, namedValuesByPrefix, subsetFaultOf, wholeValuesOf } from '../../editors/range-values';
import { countValues, firstValues, hasValue, intervalsOf, merge, subtract } from '../../editors/subset';
import { tableFor } from '../../nls/nls-table';
import type { Profile, RangeSpec } from '../../profile/model';
import { checkedRanges, type CheckedRange } from './sites';
import { isMisspelled, isReadable, misspelledValues } from './structure';

export interface UnreachableNames {
  /** Of the index ranges with the prefix, the one that holds the most values. */
  readonly range: CheckedRange;
  /** In rising order. */
  readonly values: readonly number[];
}

/** False where another rule reports that the range's values cannot be told. */
const isSound = (spec: RangeSpec): boolean =>
  spec.subset === undefined ? !(parseDecimal(spec.min)! > parseDecimal(spec.max)!) : !subsetFaultOf(spec);

/** For each prefix of an index, the values that the main table names and that no range with the prefix allows. */
export const unreachableNames: (profile: Profile) => ReadonlyMap<string, UnreachableNames> = memoize(
  (profile: Profile) => {
    const found = new Map<string, UnreachableNames>();
    const table = tableFor(profile.tables);
    if (!table || !isReadable(profile, 'nodedef', 'editor')) return found;
    const misspelled = misspelledValues(profile, 'nls');
    for (const [prefix, ranges] of groupBy(checkedRanges(profile), ({ spec }) => spec.nls)) {
      const named = prefix && !misspelled.has(prefix) && namedValuesByPrefix(table).get(prefix);
      if (!named) continue;
      const specs = ranges.map(({ spec }) => spec);
      if (specs.some((spec) => named.every((value) => hasValue(wholeValuesOf(spec), value)))) continue;
      const outside = subtract(intervalsOf(named), merge(specs.flatMap(wholeValuesOf)));
      const open = specs.filter((spec) => wholeValuesOf(spec).length === 0);
      const values = firstValues(outside, Infinity).filter((value) => !open.some((spec) => allowsValue(spec, value)));
      if (values.length === 0 || !specs.every(isSound)) continue;
      if (ranges.some(({ owner }) => isMisspelled(profile, owner.element, 'subset', 'min', 'max'))) continue;
      const [range] = ranges
        .filter(({ spec }) => unitNumber(spec.uom) === INDEX_UNIT)
        .sort((a, b) => countValues(wholeValuesOf(b.spec)) - countValues(wholeValuesOf(a.spec)));
      if (range) found.set(prefix, { range, values });
    }
    return found;
  },
);

import { addTo, memoize, unique } from '../basics/collections';
import { builtInValueNames, isListUnit } from '../catalog/unit-values';
import { unitNumber } from '../catalog/units';
import { byKeys, type NlsTable } from '../nls/nls-table';
import type { RangeSpec } from '../profile/model';
import { parseDecimal, parsePrecision } from './numbers';
import { countValues, firstValues, hasValue, parseSubset, type Interval, type ParsedSubset } from './subset';

export const INDEX_UNIT = 25;
export const TEXT_UNIT = 145;

/** The units on which a controller was seen to use a profile's own names. */
export const NAMEABLE_UNITS = [2, INDEX_UNIT, 51, 100];

export const valueKey = (prefix: string, value: number): string => `${prefix}-${value}`;

/** The prefix and value of a key such as `IX_MODE-2` or `IX_MODE--1`. */
export function parseValueKey(key: string): { prefix: string; value: number } | undefined {
  const match = /^(.+?)-(-?\d+)$/.exec(key);
  const value = Number(match?.[2]);
  return match && `${value}` === match[2] ? { prefix: match[1]!, value } : undefined;
}

/** For each prefix, the values that a table names, in the file's order. */
export const namedValuesByPrefix: (table: NlsTable) => ReadonlyMap<string, readonly number[]> = byKeys(
  (table: NlsTable) => {
    const index = new Map<string, number[]>();
    for (const key of table.byKey.keys()) {
      const parsed = key.at(-1)! <= '9' ? parseValueKey(key) : undefined;
      if (parsed) addTo(index, parsed.prefix, parsed.value);
    }
    return index;
  },
);

export function valueName(table: NlsTable | undefined, range: RangeSpec, value: number): string | undefined {
  const own = range.nls ? table?.byKey.get(valueKey(range.nls, value))?.value : undefined;
  return own || builtInValueNames(unitNumber(range.uom))[value];
}

const subsetOf = memoize(({ subset }: RangeSpec) => (subset === undefined ? null : parseSubset(subset)));

export const subsetFaultOf = (range: RangeSpec): ParsedSubset['fault'] => subsetOf(range)?.fault;

/** The whole numbers that a range holds. Empty when it has no limits. */
export const wholeValuesOf = memoize((range: RangeSpec): readonly Interval[] => {
  if (range.subset !== undefined) return subsetOf(range)!.intervals;
  const [min, max] = [parseDecimal(range.min), parseDecimal(range.max)];
  if (min === undefined || max === undefined) return [];
  const safe = (value: number): number =>
    Math.max(Number.MIN_SAFE_INTEGER, Math.min(Number.MAX_SAFE_INTEGER, value)) + 0;
  return Math.ceil(min) <= max ? [[safe(Math.ceil(min)), safe(Math.floor(max))]] : [];
});

/** A subset's runs, or else the bounds, of which a missing one is open. */
const limitsOf = (range: RangeSpec): readonly Interval[] =>
  range.subset === undefined
    ? [[parseDecimal(range.min) ?? -Infinity, parseDecimal(range.max) ?? Infinity]]
    : wholeValuesOf(range);

export const allowsValue = (range: RangeSpec, value: number): boolean =>
  (range.subset === undefined || Number.isInteger(value)) && hasValue(limitsOf(range), value);

/** The values of a range that have a name, in rising order. */
export function namedValuesOf(table: NlsTable | undefined, range: RangeSpec): number[] {
  const own = (table && range.nls && namedValuesByPrefix(table).get(range.nls)) || [];
  const builtIn = Object.keys(builtInValueNames(unitNumber(range.uom))).map(Number);
  const limits = limitsOf(range);
  return unique([...own, ...builtIn])
    .filter((value) => hasValue(limits, value))
    .sort((a, b) => a - b);
}

export const isListRange = (range: RangeSpec): boolean =>
  unitNumber(range.uom) === INDEX_UNIT || isListUnit(unitNumber(range.uom));

const MAX_CHOICES = 500;

/** The values that a client would offer in a drop-down, or undefined where it would take a typed number. */
export function choicesOf(table: NlsTable | undefined, range: RangeSpec): number[] | undefined {
  if (range.subset === undefined && !isListRange(range)) return undefined;
  const intervals = wholeValuesOf(range);
  const count = countValues(intervals);
  if (count > 0 && count <= MAX_CHOICES) return firstValues(intervals, MAX_CHOICES);
  const named = isListRange(range) ? namedValuesOf(table, range) : [];
  return named.length > 0 ? named : undefined;
}

export function stepOf(range: RangeSpec): number {
  const step = parseDecimal(range.step);
  return step !== undefined && step > 0 ? step : Number(`1e-${parsePrecision(range.prec) ?? 0}`);
}

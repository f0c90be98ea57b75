import { findUnit } from '../catalog/units';
import { HALF_DEGREE_UNIT } from '../editors/format-value';
import { parseDecimal } from '../editors/numbers';
import { isListRange, namedValuesOf, TEXT_UNIT, valueName, wholeValuesOf } from '../editors/range-values';
import { countValues } from '../editors/subset';
import type { NlsTable } from '../nls/nls-table';
import type { RangeSpec } from '../profile/model';

/** What a range holds, as its users see it. */
export interface Values {
  readonly numbers?: string;
  readonly names: readonly string[];
}

/** Authors write a bound this large to mean that there is none. */
const NO_BOUND = 999_999;
/** These names would tell a user nothing. */
const PLAIN_UNIT = /^(Unknown|Index|Raw)\b/;

export function describeValues(table: NlsTable | undefined, range: RangeSpec): Values {
  const named = namedValuesOf(table, range);
  const names = named.map((value) => valueName(table, range, value)!);
  const isAllNamed = isListRange(range) || named.length >= countValues(wholeValuesOf(range));
  return { names, numbers: named.length > 0 && isAllNamed ? undefined : describeNumbers(range) };
}

function describeNumbers(range: RangeSpec): string {
  const unit = findUnit(range.uom);
  if (unit?.id === TEXT_UNIT) return 'Text';
  const symbol = unit?.symbol ?? '';
  const suffix = /^([%°]|$)/.test(symbol) ? symbol : ` ${symbol}`;
  const shown = (value: number): string => `${unit?.id === HALF_DEGREE_UNIT ? value / 2 : value}`;
  const span = (from: number, to: number): string => (from === to ? shown(from) : `${shown(from)} to ${shown(to)}`);
  const intervals = range.subset === undefined ? [] : wholeValuesOf(range);
  if (intervals.length > 0) return intervals.map(([from, to]) => span(from, to)).join(', ') + suffix;

  const [min, max] = [range.min, range.max]
    .map((bound) => parseDecimal(bound))
    .map((bound) => (bound !== undefined && Math.abs(bound) < NO_BOUND ? bound : undefined));
  if (min !== undefined) return max === undefined ? `${shown(min)}${suffix} or more` : span(min, max) + suffix;
  if (max !== undefined) return `Up to ${shown(max)}${suffix}`;
  if (symbol) return `A number in ${symbol}`;
  return unit && !PLAIN_UNIT.test(unit.name) ? unit.name : 'A number';
}

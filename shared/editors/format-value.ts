import { findUnit, unitNumber } from '../catalog/units';
import type { NlsTable } from '../nls/nls-table';
import type { RangeSpec } from '../profile/model';
import { OPEN_BOUNDS } from './encoded-id';
import { fixDecimals, parseDecimal, parsePrecision, roundDecimal } from './numbers';
import { isListRange, namedValuesOf, TEXT_UNIT, valueName } from './range-values';
import { sampleValue } from './sample-value';

/** A display value as a plugin would send it. Without `uom` it is in its editor's first unit. */
export interface Value {
  readonly value: string;
  readonly uom?: string;
}

/** The three spellings that a program format can ask for. */
export interface FormattedValue {
  readonly v: string;
  readonly vo: string;
  readonly uom: string;
}

/** Sent as twice the degrees that it shows. */
export const HALF_DEGREE_UNIT = 101;

/** The range of an editor that a unit selects. A unit that the editor lacks is still formatted as that unit. */
export function rangeFor(ranges: readonly RangeSpec[], uom: string | undefined): RangeSpec {
  if (uom === undefined) return ranges[0] ?? {};
  return ranges.find((range) => unitNumber(range.uom) === unitNumber(uom)) ?? { uom };
}

export function sampleOf(table: NlsTable | undefined, ranges: readonly RangeSpec[], control?: string): Value {
  const range = rangeFor(ranges, undefined);
  return { value: sampleValue(table, range, control), uom: range.uom };
}

/** A status on a node's page: as the plugin reported it, neither rounded to the editor's `prec` nor padded. */
export function formatReported(table: NlsTable | undefined, ranges: readonly RangeSpec[], given: Value): string {
  return format(table, rangeFor(ranges, given.uom), given.value).v;
}

/** A value that a user chose, in a program or a control: with as many decimals as the editor's `prec`. */
export function formatChosen(table: NlsTable | undefined, ranges: readonly RangeSpec[], given: Value): FormattedValue {
  const range = rangeFor(ranges, given.uom);
  return format(table, range, given.value, parsePrecision(range.prec));
}

/** A reported value as its tile shows it: `%` and degrees join the number, and a word is a second line. */
export function formatTile(
  table: NlsTable | undefined,
  ranges: readonly RangeSpec[],
  given: Value,
): { shown: string; unit: string } {
  const { v, vo, uom } = format(table, rangeFor(ranges, given.uom), given.value);
  return v === `${vo} ${uom}` ? { shown: vo, unit: uom } : { shown: v, unit: '' };
}

function format(table: NlsTable | undefined, range: RangeSpec, value: string, decimals?: number): FormattedValue {
  const unit = findUnit(range.uom);
  const number = unit?.id === TEXT_UNIT ? undefined : parseDecimal(value);
  if (number === undefined) return { v: value, vo: value, uom: '' };

  let shown = decimals === undefined ? roundDecimal(value, Infinity) : fixDecimals(value, decimals);
  const name = valueName(table, range, Number(shown));
  if (name !== undefined) return { v: name, vo: name, uom: '' };

  if (unit?.id === HALF_DEGREE_UNIT) shown = (number / 2).toFixed(1);
  const symbol = unit?.consoleSymbol ?? '';
  return { v: withSymbol(shown, symbol), vo: shown, uom: symbol };
}

function withSymbol(number: string, symbol: string): string {
  return /^([%°]|$)/.test(symbol) ? number + symbol : `${number} ${symbol}`;
}

/** An editor in a few words, as "40–104 °F" or "Off, Gas, Solar…". */
export function summarizeRanges(table: NlsTable | undefined, ranges: readonly RangeSpec[]): string {
  const unitText = (range: RangeSpec): string => findUnit(range.uom)?.symbol || findUnit(range.uom)?.name || 'no unit';
  const [range] = ranges;
  if (!range) return 'no range';
  if (ranges.length > 1) return ranges.map(unitText).join(', ');

  const named = isListRange(range) ? namedValuesOf(table, range) : [];
  if (named.length > 0) {
    const names = named.slice(0, 3).map((value) => valueName(table, range, value));
    return names.join(', ') + (named.length > 3 ? '…' : '');
  }
  const bounded = range.min !== undefined && range.max !== undefined && range.min !== OPEN_BOUNDS.min;
  // A dash before a minus sign, as in -18–-1, is hard to read.
  const joint = range.max?.startsWith('-') ? ' to ' : '–';
  const values = range.subset?.replace(/(\d)-/g, '$1–') ?? (bounded ? `${range.min}${joint}${range.max}` : '');
  const unit = findUnit(range.uom);
  const isScaled = unit?.id === HALF_DEGREE_UNIT;
  return values ? `${values} ${isScaled ? '' : (unit?.symbol ?? '')}`.trim() : unitText(range);
}

import { typicalValues } from '../catalog/typical-values';
import { unitNumber } from '../catalog/units';
import { byKeys, type NlsTable } from '../nls/nls-table';
import type { RangeSpec } from '../profile/model';
import { decimalsOf, MAX_PRECISION, parseDecimal, parsePrecision } from './numbers';
import { isListRange, namedValuesOf, stepOf, TEXT_UNIT, valueName, wholeValuesOf } from './range-values';
import { firstValues } from './subset';

// A preview asks for every sample at each keystroke, and a list may have thousands of names.
const listStarts: (table: NlsTable) => WeakMap<RangeSpec, readonly number[]> = byKeys(() => new WeakMap());

function listStart(table: NlsTable | undefined, range: RangeSpec): readonly number[] {
  const known = table && listStarts(table);
  if (known?.has(range)) return known.get(range)!;
  const named = namedValuesOf(table, range);
  const values = named.length > 1 ? named.slice(0, 2) : firstValues(wholeValuesOf(range), 2);
  const start = values.length > 0 ? values : named;
  known?.set(range, start);
  return start;
}

const TROUBLE = /\b(alarm|alert|error|fault|fail|warning|leak|obstructed|offline|disconnected|not connected|unknown)/i;
const isTrouble = (name = ''): boolean => TROUBLE.test(name) && !/^no\b/i.test(name);

/** The second value, since the first is often Off or None. But a sample device is in good health. */
function listSample(table: NlsTable | undefined, range: RangeSpec): number | undefined {
  const start = listStart(table, range);
  return start.findLast((value) => !isTrouble(valueName(table, range, value))) ?? start.at(-1);
}

/** Bounds further apart than this say "any number", and nothing of what is usual. */
const TELLING_SPAN = 100_000;
const ANY_NUMBER = 12;

/** A round number well inside the bounds, and not below zero if they reach above it. */
function roundInside(min: number, max: number): number {
  const low = max > 0 ? Math.max(min, 0) : min;
  if (max - low > TELLING_SPAN) return max > 0 ? low + ANY_NUMBER : max - ANY_NUMBER;
  const inside = low + (max - low) * 0.6;
  const round = Number(inside.toPrecision(2));
  return round > min && round < max ? round : inside;
}

/** A believable value for a preview, within the range. `control` is the id of the status that it is for. */
export function sampleValue(table: NlsTable | undefined, range: RangeSpec, control = ''): string {
  const unit = unitNumber(range.uom) ?? -1;
  if (unit === TEXT_UNIT) return 'Hello';
  const listed = isListRange(range) ? listSample(table, range) : undefined;
  if (listed !== undefined) return `${listed}`;

  const subset = range.subset === undefined ? [] : wholeValuesOf(range);
  const min = subset[0]?.[0] ?? parseDecimal(range.min) ?? Math.min(0, parseDecimal(range.max) ?? 0);
  const max = subset.at(-1)?.[1] ?? parseDecimal(range.max) ?? Infinity;
  const wanted = typicalValues(unit, control).find((value) => value >= min && value <= max) ?? roundInside(min, max);
  if (subset.length > 0) {
    const whole = Math.round(wanted);
    const nearest = subset.map(([from, to]) => Math.max(from, Math.min(to, whole)));
    return `${nearest.reduce((best, value) => (Math.abs(value - whole) < Math.abs(best - whole) ? value : best))}`;
  }
  const step = stepOf(range);
  // Steps count from the minimum, unless it is so far away that the sum would lose its decimals.
  const origin = Math.abs(wanted - min) > TELLING_SPAN && min < 0 ? 0 : min;
  const stepped = Math.max(min, Math.min(max, origin + Math.floor((wanted - origin) / step + 1e-6) * step));
  const decimals = Math.min(MAX_PRECISION, parsePrecision(range.prec) ?? decimalsOf(range.step ?? ''));
  return `${Number(stepped.toFixed(decimals))}`;
}

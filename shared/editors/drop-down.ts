// Which control the Admin Console draws for a range: a drop-down of its values, or else a spinner.

import type { NlsTable } from '../nls/nls-table';
import type { RangeSpec } from '../profile/model';
import { MAX_PRECISION, decimalsOf, parseDecimal, parsePrecision } from './numbers';
import { choicesOf, isListRange, stepOf, TEXT_UNIT, wholeValuesOf } from './range-values';
import { unitNumber } from '../catalog/units';
import { firstValues } from './subset';

/** The longest range that was seen as a drop-down. Where the console changes to a spinner is not known. */
const LONGEST_RANGE = 101;
/** A subset of any size is a drop-down, but one of billions cannot be listed. */
const MOST_LISTED = 20_000;

/** The values of a range's drop-down, or undefined where it has a spinner or a text field. */
export function dropDownValues(
  table: NlsTable | undefined,
  range: RangeSpec,
  limit = MOST_LISTED,
): number[] | undefined {
  if (unitNumber(range.uom) === TEXT_UNIT) return undefined;
  if (range.subset !== undefined) {
    const values = firstValues(wholeValuesOf(range), limit);
    return values.length > 0 ? values : undefined;
  }
  if (isListRange(range)) return choicesOf(table, range)?.slice(0, limit);

  const [min, max, step] = [parseDecimal(range.min), parseDecimal(range.max), stepOf(range)];
  if (min === undefined || max === undefined) return undefined;
  const count = Math.floor((max - min) / step + 1e-6) + 1;
  if (count < 1 || count > LONGEST_RANGE) return undefined;
  const written = Math.max(parsePrecision(range.prec) ?? 0, decimalsOf(range.step ?? ''), decimalsOf(range.min!));
  const decimals = Math.min(MAX_PRECISION, written);
  return Array.from({ length: Math.min(count, limit) }, (_, index) => Number((min + index * step).toFixed(decimals)));
}

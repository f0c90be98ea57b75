import { builtInValueNames } from '../catalog/unit-values';
import { unitNumber } from '../catalog/units';
import type { RangeSpec } from '../profile/model';
import { parseSubset, type Interval } from './subset';

export const MOST_CHOICES = 64;

/**
 * The values that a set was picked from, where seeing them all helps: a unit's own list, or a short run with gaps.
 * One unbroken run, a yes or no, and values far apart read better as text.
 */
export function choicesOf({ uom, subset = '' }: RangeSpec): Interval | undefined {
  const { intervals } = parseSubset(subset);
  const listed = Object.keys(builtInValueNames(unitNumber(uom))).map(Number);
  const hasGaps = intervals.some(([from], index) => index > 0 && from > intervals[index - 1]![1] + 1);
  const values = [...intervals.flat(), ...listed];
  if (!hasGaps && listed.length <= 2) return undefined;
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  return highest - lowest < MOST_CHOICES ? [lowest, highest] : undefined;
}

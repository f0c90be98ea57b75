import { unitNumber } from '../catalog/units';
import type { RangeSpec } from '../profile/model';
import { TEXT_UNIT } from './range-values';

/** Text, notifications, XML and URLs are not numbers. */
const UNITS_WITHOUT_BOUNDS = [TEXT_UNIT, 146, 147, 148, 150];

/** True for a range of numbers that has neither a subset nor both bounds. */
export function lacksBounds({ uom, subset, min, max }: RangeSpec): boolean {
  const unit = unitNumber(uom);
  if (unit === undefined || UNITS_WITHOUT_BOUNDS.includes(unit)) return false;
  return subset === undefined && (min === undefined || max === undefined);
}

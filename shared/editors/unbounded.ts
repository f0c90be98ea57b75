import { unitNumber } from '../catalog/units';
import type { RangeSpec } from '../profile/model';
import { TEXT_UNIT } from './range-values';

/** Text, notifications, XML and URLs are not numbers. */
const UNITS_WITHOUT_BOUNDS = [TEXT_UNIT, 146, 147, 148, 150];

// prettier-ignore
const NATURAL_BOUNDS: Readonly<Record<number, readonly [min: number, max: number]>> = {
  22: [0, 100], 51: [0, 100], 100: [0, 255], 125: [0, 14], 153: [0, 1],
  // Directions and hue
  76: [0, 360], 139: [0, 360], 149: [0, 360],
  // Raw values of one to three bytes, unsigned and signed
  107: [0, 255], 108: [0, 65_535], 109: [0, 16_777_215],
  111: [-128, 127], 112: [-32_768, 32_767], 113: [-8_388_608, 8_388_607],
};

/** The bounds that a unit has whatever it measures, as 0 and 100 for percent. Most units have none. */
export function naturalBounds(unit: number | undefined): { min: string; max: string } | undefined {
  const bounds = unit === undefined ? undefined : NATURAL_BOUNDS[unit];
  return bounds && { min: `${bounds[0]}`, max: `${bounds[1]}` };
}

/** True for a range of numbers that has neither a subset nor both bounds. */
export function lacksBounds({ uom, subset, min, max }: RangeSpec): boolean {
  const unit = unitNumber(uom);
  if (unit === undefined || UNITS_WITHOUT_BOUNDS.includes(unit)) return false;
  return subset === undefined && (min === undefined || max === undefined);
}

import { builtInValueNames, isListUnit } from '../catalog/unit-values';
import type { RangeSpec } from '../profile/model';
import { INDEX_UNIT, isListRange, TEXT_UNIT, wholeValuesOf } from './range-values';
import { countValues, formatSubset, intervalsOf } from './subset';

// Each of these gives the attributes to change; undefined removes one.

export const NO_BOUNDS = { min: undefined, max: undefined, step: undefined, prec: undefined };

/** More values than this were not meant as a list of names. */
const MAX_LIST = 32;

export function asSubset(spec: RangeSpec): RangeSpec {
  return { ...NO_BOUNDS, subset: formatSubset(wholeValuesOf(spec)) || '0-1' };
}

export function asBounds(spec: RangeSpec): RangeSpec {
  const intervals = wholeValuesOf(spec);
  return { subset: undefined, min: `${intervals[0]?.[0] ?? 0}`, max: `${intervals.at(-1)?.[1] ?? 100}` };
}

/** Another unit, with other values only where the old ones make no sense in it. */
export function withUnit(spec: RangeSpec, unit: number): RangeSpec {
  const uom = `${unit}`;
  if (uom === spec.uom) return {};
  if (unit === TEXT_UNIT) return { uom, ...NO_BOUNDS, subset: undefined, nls: undefined };
  if (isListUnit(unit)) {
    const subset = formatSubset(intervalsOf(Object.keys(builtInValueNames(unit)).map(Number)));
    return { uom, ...NO_BOUNDS, subset, nls: undefined };
  }
  const count = countValues(wholeValuesOf(spec));
  if (unit === INDEX_UNIT) return { uom, ...asSubset(count > MAX_LIST && !spec.nls ? {} : spec) };
  return count === 0 || (isListRange(spec) && spec.subset !== undefined)
    ? { uom, ...asBounds({}), ...boundsOf(spec) }
    : { uom };
}

function boundsOf({ min, max }: RangeSpec): RangeSpec {
  return min !== undefined && max !== undefined ? { min, max } : {};
}

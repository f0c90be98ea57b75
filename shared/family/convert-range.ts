import { convertValue, findMeasure, type Measure } from '../catalog/conversions';
import { OPEN_BOUNDS } from '../editors/encoded-id';
import { decimalsOf, parseDecimal, parsePrecision } from '../editors/numbers';
import { formatSubset, merge, parseSubset } from '../editors/subset';
import type { RangeSpec } from '../profile/model';

export interface Conversion {
  readonly from: Measure;
  readonly to: Measure;
  readonly isDifference: boolean;
}

const LARGEST = Number(OPEN_BOUNDS.max);
const MAX_DECIMALS = 6;

const written = (value: number): string => `${Number(value.toFixed(MAX_DECIMALS)) + 0}`;

/** The nearest of 1, 5, 10, 50… and 0.5, 0.1… */
function roundStep(step: number): number {
  const power = 10 ** Math.floor(Math.log10(step));
  return Math.max(10 ** -MAX_DECIMALS, power * (step / power < 2.3 ? 1 : step / power < 7.1 ? 5 : 10));
}

/**
 * A range in another unit, about as fine as it was. Its bounds are rounded outwards, so every old value still fits.
 * `forEncodedId` keeps to what such an id can say: whole bounds and no step. Names of values do not come along.
 */
export function convertRange(spec: RangeSpec, conversion: Conversion, forEncodedId = false): RangeSpec {
  const { from, to, isDifference } = conversion;
  const convert = (value: number): number => convertValue(value, from, to, isDifference);
  if (spec.subset !== undefined) {
    const runs = parseSubset(spec.subset).intervals.map(
      ([low, high]) => [Math.round(convert(low)) + 0, Math.round(convert(high)) + 0] as const,
    );
    return { uom: to.uom, subset: formatSubset(merge(runs)) || spec.subset };
  }

  const ratio = from.factor / to.factor;
  const oldPrec = parsePrecision(spec.prec) ?? 0;
  // Whole degrees Celsius would be coarser than whole degrees Fahrenheit, so thermostats use halves.
  const needsHalves = from.quantity === 'temperature' && ratio < 1 && oldPrec === 0;
  const oldStep = Math.max(0, parseDecimal(spec.step) ?? 0) || (needsHalves ? 1 : 0);
  const step = oldStep ? roundStep(oldStep * ratio) : undefined;
  const fitting = Math.min(MAX_DECIMALS, Math.max(0, Math.ceil(oldPrec - Math.log10(ratio) - 0.3)));
  const prec = step ? Math.max(decimalsOf(written(step)), oldStep > 10 ** -oldPrec * 5 ? fitting : 0) : fitting;

  const [min, max] = [spec.min, spec.max].map(parseDecimal);
  const span = min === undefined || max === undefined ? 0 : Math.abs(max - min) * ratio;
  const finest = forEncodedId ? 1 : (step ?? 10 ** -prec);
  const coarse = span > 0 && span < LARGEST / 2 ? 5 * 10 ** (Math.floor(Math.log10(span)) - 2) : 0;
  const bound = (old: number | undefined, outwards: 1 | -1): string | undefined => {
    if (old === undefined) return undefined;
    if (Math.abs(old) >= LARGEST) return written(old);
    const exact = convert(old);
    // A small bound beside a large one, as in 1 to 5000, keeps its own size.
    const grain = Math.max(finest, Math.abs(exact) < coarse * 2 ? Math.min(1, coarse) : coarse);
    const rounded = outwards * Math.ceil((outwards * exact) / grain - 1e-6) * grain;
    return written(Math.max(-LARGEST, Math.min(LARGEST, rounded)));
  };
  return {
    uom: to.uom,
    min: bound(min, -1),
    max: bound(max, 1),
    step: step && !forEncodedId && (spec.step !== undefined || needsHalves) ? written(step) : undefined,
    prec: prec > 0 || spec.prec !== undefined ? `${prec}` : undefined,
  };
}

/** A range of time in another unit; `ratio` is 60 from minutes to seconds. Bounds round outwards, and decimals stay. */
export function convertDuration(spec: RangeSpec, ratio: number): RangeSpec {
  const scaled = (old: number, round: (value: number) => number): number =>
    Math.max(-LARGEST, Math.min(LARGEST, Math.abs(old) >= LARGEST ? old : round(Number(written(old * ratio)))));
  const { min, max, subset } = spec;
  if (subset !== undefined) {
    const runs = parseSubset(subset).intervals.map(
      ([low, high]) => [scaled(low, Math.floor), scaled(high, Math.ceil)] as const,
    );
    return { subset: formatSubset(merge(runs)) };
  }
  const step = scaled(parseDecimal(spec.step) ?? 0, Math.floor);
  const bounds = boundsOf(spec);
  return {
    min: min && written(scaled(bounds.min, Math.floor)),
    max: max && written(scaled(bounds.max, Math.ceil)),
    step: step > 1 ? written(step) : undefined,
    prec: spec.prec,
  };
}

/** The lowest and highest value of a range. A missing bound is infinite. */
export function boundsOf({ min, max, subset }: RangeSpec): { min: number; max: number } {
  if (subset === undefined) return { min: parseDecimal(min) ?? -Infinity, max: parseDecimal(max) ?? Infinity };
  const intervals = merge(parseSubset(subset).intervals);
  return { min: intervals[0]?.[0] ?? -Infinity, max: intervals.at(-1)?.[1] ?? Infinity };
}

const stepOf = ({ step, prec }: RangeSpec): number => parseDecimal(step) || 10 ** -(parsePrecision(prec) ?? 0);

/** Whether `candidate` is `original` in the other unit, give or take how an author would round it. */
export function holdsConversion(candidate: RangeSpec, original: RangeSpec, conversion: Conversion): boolean {
  const { from, to, isDifference } = conversion;
  const converted = convertRange(original, conversion);
  if (findMeasure(candidate.uom) !== to || (candidate.nls && !original.nls)) return false;
  if (candidate.subset !== undefined || converted.subset !== undefined)
    return formatSubset(merge(parseSubset(candidate.subset ?? '').intervals)) === converted.subset;

  const step = stepOf(candidate);
  if (step > 2 * stepOf(converted) || step < stepOf(converted) / 10) return false;
  return (['min', 'max'] as const).every((side) => {
    const bound = boundsOf(candidate)[side];
    const rounded = boundsOf(converted)[side];
    const exact = convertValue(boundsOf(original)[side], from, to, isDifference);
    const isBetween = Math.min(exact, rounded) <= bound && bound <= Math.max(exact, rounded);
    return isBetween || Math.abs(bound - exact) <= step / 2;
  });
}

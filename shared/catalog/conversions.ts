import { unitNumber } from './units';

/** A unit that can be converted: a value in it is `value * factor + offset` in the base unit of its quantity. */
export interface Measure {
  readonly uom: string;
  readonly quantity: string;
  readonly factor: number;
  readonly offset: number;
  readonly isMetric: boolean;
  /** The US unit for a metric one, and the other way round. */
  readonly counterpart: string;
  /** How labels spell it, the usual way first. */
  readonly spellings: readonly string[];
}

const [INCH, FOOT, MILE, GALLON] = [0.0254, 0.3048, 1609.344, 3.785411784];
const CUBIC_FOOT = FOOT ** 3 * 1000;

type Row = [uom: number, counterpart: number, factor: number, spellings: string, offset?: number];

const QUANTITIES: Record<string, Row[]> = {
  temperature: [
    [4, 17, 1, '°C|Celsius'],
    [17, 4, 5 / 9, '°F|Fahrenheit', -160 / 9],
    [26, 26, 1, 'K|Kelvin', -273.15],
  ],
  length: [
    [82, 105, 0.001, 'mm|millimeters'],
    [5, 105, 0.01, 'cm|centimeters'],
    [38, 18, 1, 'm|meters'],
    [83, 116, 1000, 'km|kilometers'],
    [105, 82, INCH, 'in|inches'],
    [18, 38, FOOT, 'ft|feet'],
    [116, 83, MILE, 'mi|miles'],
  ],
  speed: [
    [32, 48, 1 / 3.6, 'km/h|kph'],
    [40, 48, 1, 'm/s'],
    [49, 48, 1, 'mps'],
    [48, 32, MILE / 3600, 'mph'],
  ],
  'rain rate': [
    [46, 24, 1, 'mm/hr'],
    [106, 120, 1 / 24, 'mm/day'],
    [24, 46, 25.4, 'in/hr'],
    [120, 106, 25.4 / 24, 'in/day'],
  ],
  pressure: [
    [118, 23, 1, 'hPa'],
    [117, 23, 1, 'mbar|mb'],
    [31, 138, 10, 'kPa'],
    [127, 23, 1.333224, 'mmHg'],
    [23, 118, 33.86389, 'inHg'],
    [138, 31, 68.94757, 'psi'],
  ],
  volume: [
    [35, 69, 1, 'l|liters'],
    [8, 6, 1000, 'm³|cubic meters'],
    [69, 35, GALLON, 'gal|gallons'],
    [6, 8, CUBIC_FOOT, 'ft³|cubic feet'],
  ],
  flow: [
    [130, 144, 1, 'l/h'],
    [39, 7, 1000, 'm³/hr'],
    [142, 130, GALLON * 3600, 'gal/sec'],
    [143, 130, GALLON * 60, 'gpm'],
    [144, 130, GALLON, 'gph'],
    [7, 39, CUBIC_FOOT * 60, 'cfm'],
  ],
  weight: [
    [28, 52, 1, 'kg|kilograms'],
    [52, 28, 0.45359237, 'lb|pounds'],
  ],
};

const US_UNITS = [6, 7, 17, 18, 23, 24, 48, 52, 69, 105, 116, 120, 138, 142, 143, 144];

export const MEASURES: readonly Measure[] = Object.entries(QUANTITIES).flatMap(([quantity, rows]) =>
  rows.map(([uom, counterpart, factor, spellings, offset = 0]) => ({
    uom: `${uom}`,
    quantity,
    factor,
    offset,
    isMetric: !US_UNITS.includes(uom),
    counterpart: `${counterpart}`,
    spellings: spellings.split('|'),
  })),
);

const byUnit = new Map(MEASURES.map((measure) => [unitNumber(measure.uom), measure]));

export const findMeasure = (uom: string | undefined): Measure | undefined => byUnit.get(unitNumber(uom));

/** Durations are not among the measures, since they have no metric and US pairs. */
// prettier-ignore
const SECONDS_IN: Readonly<Record<string, number | undefined>> = {
  42: 0.001, 57: 1, 58: 1, 44: 60, 45: 60, 19: 3600, 20: 3600, 10: 86_400,
};

/** How many of `to` make one of `from`, where both are units of time. */
export function durationRatio(from: number | undefined, to: number | undefined): number | undefined {
  const old = SECONDS_IN[`${from}`];
  const now = SECONDS_IN[`${to}`];
  return old && now && old / now;
}

/** True where both units measure one thing in different numbers, as °C and °F do, or minutes and seconds. */
export function needsConversion(from: number, to: number): boolean {
  const old = byUnit.get(from);
  const now = byUnit.get(to);
  if (old && now) return old.quantity === now.quantity && (old.factor !== now.factor || old.offset !== now.offset);
  return (durationRatio(from, to) ?? 1) !== 1;
}

/** A difference of 9 °F is one of 5 °C, where a temperature of 9 °F is −12.8 °C. */
export function convertValue(value: number, from: Measure, to: Measure, isDifference = false): number {
  return (value * from.factor + (isDifference ? 0 : from.offset - to.offset)) / to.factor;
}

// What a controller knows without any profile: units, named values, controls, icons and the XML's shape. Facts only.

import { CONSOLE_SYMBOLS } from './console-symbols';

export interface Unit {
  readonly id: number;
  readonly name: string;
  /** For the designer's own words. Empty for units that are plain numbers or lists of names. */
  readonly symbol: string;
  /** What users see after a value: `Watts` where the symbol is `W`. */
  readonly consoleSymbol: string;
  /** Words that a REST call may use in place of the number. */
  readonly keywords: readonly string[];
}

const rows: [id: number, name: string, symbol: string, ...keywords: string[]][] = [
  [0, 'Unknown unit', ''],
  [1, 'Ampere', 'A', 'amp', 'ampere'],
  [2, 'Boolean', ''],
  [3, 'BTU per hour', 'BTU/h', 'btuh'],
  [4, 'Celsius', '°C', 'C', 'celsius'],
  [5, 'Centimeter', 'cm', 'cm'],
  [6, 'Cubic feet', 'ft³'],
  [7, 'Cubic feet per minute', 'cfm'],
  [8, 'Cubic meter', 'm³'],
  [9, 'Day', 'day'],
  [10, 'Days', 'days'],
  [11, 'Deadbolt status', ''],
  [12, 'Decibel', 'dB', 'db'],
  [13, 'A-weighted decibel', 'dBA', 'dbA'],
  [14, 'Degree', '°'],
  [15, 'Door lock alarm', ''],
  [16, 'European macroseismic scale', 'EMS'],
  [17, 'Fahrenheit', '°F', 'F'],
  [18, 'Feet', 'feet'],
  [19, 'Hour', 'hour'],
  [20, 'Hours', 'hours'],
  [21, 'Absolute humidity', 'g/m³'],
  [22, 'Relative humidity', '%'],
  [23, 'Inches of mercury', 'inHg'],
  [24, 'Inches per hour', 'in/hr'],
  [25, 'Index', ''],
  [26, 'Kelvin', 'K', 'K'],
  [27, 'Keyword', ''],
  [28, 'Kilogram', 'kg', 'kg'],
  [29, 'Kilovolt', 'kV'],
  [30, 'Kilowatt', 'kW'],
  [31, 'Kilopascal', 'kPa', 'kpa'],
  [32, 'Kilometers per hour', 'KPH'],
  [33, 'Kilowatt-hour', 'kWh', 'kwh'],
  [34, 'Liedu seismic scale', 'liedu'],
  [35, 'Liter', 'l'],
  [36, 'Lux', 'lux', 'lux'],
  [37, 'Mercalli scale', 'Mercalli'],
  [38, 'Meter', 'm'],
  [39, 'Cubic meters per hour', 'm³/hr'],
  [40, 'Meters per second', 'm/s'],
  [41, 'Milliampere', 'mA'],
  [42, 'Millisecond', 'ms'],
  [43, 'Millivolt', 'mV'],
  [44, 'Minute', 'minutes'],
  [45, 'Duration in minutes', 'minutes'],
  [46, 'Millimeters per hour', 'mm/hr'],
  [47, 'Month', ''],
  [48, 'Miles per hour', 'MPH'],
  [49, 'Meters per second (reserved)', 'MPS'],
  [50, 'Ohm', 'Ω', 'ohm'],
  [51, 'Percent', '%', 'percent'],
  [52, 'Pound', 'lb'],
  [53, 'Power factor', ''],
  [54, 'Parts per million', 'PPM'],
  [55, 'Pulse count', ''],
  [56, 'Raw value', ''],
  [57, 'Second', 'seconds'],
  [58, 'Duration in seconds', 'seconds', 'seconds'],
  [59, 'Siemens per meter', 'S/m'],
  [60, 'Body wave magnitude', 'mb'],
  [61, 'Richter scale', 'Richter'],
  [62, 'Moment magnitude', 'Mw'],
  [63, 'Surface wave magnitude', 'Ms'],
  [64, 'Shindo scale', 'shindo'],
  [65, 'SML', 'SML'],
  [66, 'Thermostat heat/cool state', ''],
  [67, 'Thermostat mode', ''],
  [68, 'Thermostat fan mode', ''],
  [69, 'US gallon', 'US gallons'],
  [70, 'User number', ''],
  [71, 'UV index', ''],
  [72, 'Volt', 'V', 'V', 'volt'],
  [73, 'Watt', 'W', 'W', 'watt'],
  [74, 'Watts per square meter', 'W/m²'],
  [75, 'Weekday', ''],
  [76, 'Wind direction in degrees', '°'],
  [77, 'Year', ''],
  [78, 'Off (0) or On (100)', ''],
  [79, 'Open (0) or Closed (100)', ''],
  [80, 'Thermostat fan run state', ''],
  [81, 'Thermostat fan mode override', ''],
  [82, 'Millimeter', 'mm', 'mm'],
  [83, 'Kilometer', 'km'],
  [84, 'Secure mode', ''],
  [85, 'Ohm-meter (resistivity)', 'Ω·m'],
  [86, 'Kiloohm', 'kΩ'],
  [87, 'Cubic meters per cubic meter', 'm³/m³'],
  [88, 'Water activity', 'aw'],
  [89, 'Rotations per minute', 'RPM'],
  [90, 'Hertz', 'Hz'],
  [91, 'Angle from the North Pole', '°'],
  [92, 'Angle from the South Pole', '°'],
  [93, 'Power management alarm', ''],
  [94, 'Appliance alarm', ''],
  [95, 'Home health alarm', ''],
  [96, 'VOC level', ''],
  [97, 'Barrier status', '%'],
  [98, 'Insteon thermostat mode (obsolete)', ''],
  [99, 'Insteon thermostat fan mode (obsolete)', ''],
  [100, 'Level from 0 to 255', ''],
  [101, 'Half degrees (Insteon)', '°'],
  [102, 'Kilowatt-second', 'kWs'],
  [103, 'Dollar', 'dollars'],
  [104, 'Cent', 'cents'],
  [105, 'Inch', 'inches'],
  [106, 'Millimeters per day', 'mm/day'],
  [107, 'Raw 1-byte unsigned value', ''],
  [108, 'Raw 2-byte unsigned value', ''],
  [109, 'Raw 3-byte unsigned value', ''],
  [110, 'Raw 4-byte unsigned value', ''],
  [111, 'Raw 1-byte signed value', ''],
  [112, 'Raw 2-byte signed value', ''],
  [113, 'Raw 3-byte signed value', ''],
  [114, 'Raw 4-byte signed value', ''],
  [115, 'Last lamp action', ''],
  [116, 'Mile', 'Miles'],
  [117, 'Millibar', 'mb'],
  [118, 'Hectopascal', 'hPa'],
  [119, 'Watt-hour', 'Wh'],
  [120, 'Inches per day', 'inches/day'],
  [121, 'Moles per cubic meter', 'mol/m³'],
  [122, 'Micrograms per cubic meter', 'µg/m³'],
  [123, 'Becquerels per cubic meter', 'Bq/m³'],
  [124, 'Picocuries per liter', 'pCi/l'],
  [125, 'Acidity (pH)', 'pH'],
  [126, 'Beats per minute', 'bpm'],
  [127, 'Millimeters of mercury', 'mmHg'],
  [128, 'Joule', 'J'],
  [129, 'Body mass index', 'BMI'],
  [130, 'Liters per hour', 'l/h'],
  [131, 'Decibel-milliwatts', 'dBm'],
  [132, 'Breaths per minute', 'brpm'],
  [133, 'Kilohertz', 'kHz'],
  [134, 'Meters per second squared', 'm/sec²'],
  [135, 'Volt-ampere (apparent power)', 'VA'],
  [136, 'Volt-ampere reactive (reactive power)', 'VAR'],
  [137, 'NTP date and time (seconds since 1900)', ''],
  [138, 'Pounds per square inch', 'PSI'],
  [139, 'Direction, 0 to 360 degrees', '° Direction'],
  [140, 'Milligrams per liter', 'mg/l'],
  [141, 'Newton', 'N'],
  [142, 'US gallons per second', 'gal/sec'],
  [143, 'US gallons per minute', 'gpm'],
  [144, 'US gallons per hour', 'gal/hour'],
  [145, 'Text', ''],
  [146, 'Short notification id', 'Notification ID'],
  [147, 'XML', ''],
  [148, 'Full notification id', 'Notification ID'],
  [149, 'Hue in degrees', '°'],
  [150, 'URL of a data stream', ''],
  [151, 'Unix timestamp (seconds since 1970-01-01 UTC)', ''],
  [152, 'Mired (color temperature)', 'Mired'],
  [153, 'Color XY coordinate', ''],
  [154, 'Steps per second', 'Steps / Second'],
];

export const UNITS: readonly Unit[] = rows.map(([id, name, symbol, ...keywords]) => ({
  id,
  name,
  symbol,
  consoleSymbol: CONSOLE_SYMBOLS[id] ?? symbol,
  keywords,
}));

const unitsById = new Map(UNITS.map((unit) => [unit.id, unit]));

/** A `uom` attribute as a number, or undefined when it is not one. */
export function unitNumber(uom: string | undefined): number | undefined {
  return uom !== undefined && /^\s*\d+\s*$/.test(uom) ? Number(uom) : undefined;
}

/** An object, which is how a full notification arrives. */
export const XML_UNIT = 147;
export const FULL_NOTIFICATION_UNIT = 148;
const NOTIFICATION_CONTENT: Readonly<Record<number, number>> = { 146: 145, [FULL_NOTIFICATION_UNIT]: XML_UNIT };

/** The unit that a parameter has when it reaches the plugin: users pick a notification, and its content is sent. */
export const arrivingUnit = (unit: number): number => NOTIFICATION_CONTENT[unit] ?? unit;

export function findUnit(uom: string | undefined): Unit | undefined {
  return unitsById.get(unitNumber(uom) ?? -1);
}

export function findUnitByKeyword(keyword: string): Unit | undefined {
  const wanted = keyword.toLowerCase();
  return UNITS.find((unit) => unit.keywords.some((candidate) => candidate.toLowerCase() === wanted));
}

// What a device in a home might report. These are the designer's own choices for previews, not facts of a controller.

// prettier-ignore
const BY_UNIT: Readonly<Record<number, number>> = {
  // Temperature, humidity and weather
  4: 21.5, 17: 72.5, 14: 70, 101: 140, 21: 9, 22: 45, 23: 29.92, 31: 101.3, 117: 1013, 118: 1013, 127: 760, 138: 42,
  24: 0.12, 46: 3, 106: 6, 120: 0.25, 71: 4, 74: 640, 76: 225, 91: 41, 92: 34, 139: 225,
  // Electricity
  1: 4.2, 41: 350, 72: 120, 43: 3000, 29: 7.2, 73: 850, 30: 2.4, 33: 18.6, 119: 640, 102: 900, 128: 500, 135: 900,
  136: 120, 53: 0.95, 90: 60, 133: 44, 50: 470, 86: 10, 85: 100, 59: 0.05, 3: 24_000, 131: -62,
  // Time
  42: 500, 57: 30, 58: 30, 44: 15, 45: 30, 19: 8, 20: 8, 9: 14, 10: 7, 47: 6, 77: 2025,
  137: 4_008_988_800, 151: 1_800_000_000,
  // Length, speed and weight
  82: 12, 5: 35, 105: 1.5, 18: 12, 38: 4, 83: 16, 116: 10, 32: 14, 48: 9, 40: 4, 49: 4, 134: 9.8, 89: 1750,
  154: 200, 28: 70, 52: 154, 141: 20,
  // Volume and flow
  35: 150, 69: 40, 6: 5.4, 8: 1.5, 7: 350, 39: 2.5, 130: 480, 142: 0.1, 143: 6, 144: 120,
  // Light, sound, air, water and health
  26: 2700, 152: 370, 149: 210, 153: 0.31, 36: 320, 12: 42, 13: 42, 54: 620, 122: 12, 123: 48, 124: 1.3, 125: 7.4,
  140: 2, 87: 0.3, 88: 0.6, 126: 68, 129: 23, 132: 14,
  // Earthquakes
  16: 3, 34: 3, 37: 3, 60: 3.2, 61: 3.2, 62: 3.2, 63: 3.2, 64: 2,
  // Levels, counts and money
  51: 75, 100: 191, 55: 128, 70: 3, 103: 12.5, 104: 14,
};

/** Where a standard control is known to sit away from the usual value of its unit. */
const BY_CONTROL: ReadonlyMap<string, Readonly<Record<number, number>>> = new Map<string, Record<number, number>>([
  ['CLISPH', { 17: 68, 4: 20, 14: 68, 101: 136 }],
  ['CLISPC', { 17: 76, 4: 24.5, 14: 76, 101: 152 }],
  ['DEWPT', { 17: 52, 4: 11 }],
  ['SOILT', { 17: 58, 4: 14.5 }],
  ['CLIHUM', { 51: 45 }],
  ['MOIST', { 51: 32 }],
  ['POP', { 51: 20 }],
  ['BATLVL', { 51: 85, 72: 3 }],
  ['GUST', { 48: 17, 32: 27, 40: 7.5, 49: 7.5 }],
  ['CO', { 54: 2 }],
]);

/** The likeliest first. */
export const typicalValues = (unit: number, control: string): number[] =>
  [BY_CONTROL.get(control)?.[unit], BY_UNIT[unit]].filter((value): value is number => value !== undefined);

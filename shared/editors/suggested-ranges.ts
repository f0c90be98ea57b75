import type { RangeSpec } from '../profile/model';

const between = (uom: number, min: number, max: number, prec = 0): RangeSpec => ({
  uom: `${uom}`,
  prec: `${prec}`,
  min: `${min}`,
  max: `${max}`,
});

export const PLAIN_NUMBER = between(56, 0, 100);

const suggestions: [controls: string, range: RangeSpec][] = [
  ['CLITEMP DEWPT HEATIX WINDCH SOILT WATERT TEMPOUT TEMPEXH TTEMP', between(17, -40, 140, 1)],
  ['CLISPH CLISPC', between(17, 40, 95)],
  ['CLIHUM', between(22, 0, 100)],
  ['BATLVL OL POP MOIST SOILH SVOL', between(51, 0, 100)],
  ['CLIMD', { uom: '67', subset: '0-3' }],
  ['CLIHCS', { uom: '66', subset: '0-2' }],
  ['CLIFS', { uom: '68', subset: '0-1' }],
  ['CLIFRS', { uom: '80', subset: '0-1' }],
  ['ST ERR BUSY AWAKE', { uom: '2', subset: '0-1' }],
  ['CV', between(72, 0, 500, 1)],
  ['CC', between(1, 0, 200, 2)],
  ['CPW', between(73, 0, 50000, 1)],
  ['TPW', between(33, 0, 1000000, 2)],
  ['ATMPRES BARPRES', between(117, 800, 1100, 1)],
  ['SPEED GUST', between(48, 0, 250, 1)],
  ['WINDDIR', between(76, 0, 360)],
  ['RAINRT', between(24, 0, 20, 2)],
  ['LUMIN', between(36, 0, 200000)],
  ['UV', between(71, 0, 20, 1)],
  ['CO2LVL CO', between(54, 0, 10000)],
  ['DUR DELAY TIMEREM RR', between(58, 0, 3600)],
];

const byControl = new Map(suggestions.flatMap(([controls, range]) => controls.split(' ').map((id) => [id, range])));

/** A likely range for a status id, to start from. */
export const suggestedRange = (control: string): RangeSpec => byControl.get(control) ?? PLAIN_NUMBER;

/** The same, but only where the id stands for a measured quantity. */
export function measuredRange(control: string): RangeSpec | undefined {
  const range = byControl.get(control);
  return range?.subset === undefined ? range : undefined;
}

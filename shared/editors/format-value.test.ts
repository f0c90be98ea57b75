import { expect, test } from 'vitest';
import { UNITS } from '../catalog/units';
import { profileOf } from '../testing/profiles';
import { formatValue } from './format-value';
import { allowsValue, sampleValue } from './range-values';

const [table] = profileOf({ nls: ['IX-1 = One', 'IX--1 = Minus'] }).tables;

test.each([
  [{ uom: '2' }, '1', 'True'],
  [{ uom: '17', prec: '1' }, '95.4', '95.4°F'],
  [{ uom: '17', prec: '1' }, '86', '86°F'],
  [{ uom: '4', prec: '0' }, '21.5', '22°C'],
  [{ uom: '4', prec: '0' }, '-0.2', '0°C'],
  [{ uom: '72', prec: '2' }, '1.005', '1.01 V'],
  [{ uom: '58' }, '.5', '0.5 seconds'],
  [{ uom: '22' }, '1', '1%'],
  [{ uom: '51', nls: 'IX' }, '1', 'One'],
  [{ uom: '51', nls: 'IX' }, '60', '60%'],
  [{ uom: '25', nls: 'IX' }, '-1', 'Minus'],
  [{ uom: '25', nls: 'IX' }, '28', '28'],
  [{ uom: '67' }, '2', 'Cool'],
  [{ uom: '69', prec: '4' }, '18.167', '18.167 US gallons'],
  [{ uom: '69', prec: '4' }, '1098.6106', '1098.6106 US gallons'],
  [{ uom: '70' }, '0', '0'],
  [{ uom: '100' }, '0', 'Off'],
  [{ uom: '100' }, '163', '64%'],
  [{ uom: '101' }, '130', '65.0°'],
  [{ uom: '145' }, '007', '007'],
])('%j shows %s as %s', (range, value, shown) => {
  expect(formatValue(table, [range], { value }).v).toBe(shown);
});

test('the unit picks the range', () => {
  const ranges = [
    { uom: '17', prec: '0' },
    { uom: '4', prec: '1' },
  ];
  expect(formatValue(table, ranges, { value: '21.46', uom: '4' })).toEqual({ v: '21.5°C', vo: '21.5', uom: '°C' });
});

test.each([
  { uom: '17', min: '-40', max: '140', prec: '1' },
  { uom: '17', min: '200', max: '500' },
  { uom: '56', min: '0.1', max: '0.4', step: '.05', prec: '2' },
  { uom: '56', subset: '100-2000000000' },
  { uom: '25', min: '-1', max: '1' },
  { uom: '56', min: '-900', max: '-800' },
])('the sample for %j is inside it', (range) => {
  expect(allowsValue(range, Number(sampleValue(table, range)))).toBe(true);
});

test('the catalogue has units 0 to 154', () => {
  expect(UNITS.map(({ id }) => id)).toEqual([...Array(155).keys()]);
});

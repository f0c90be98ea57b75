import { expect, test } from 'vitest';
import { readNlsTable } from '../nls/nls-table';
import { dropDownValues } from './drop-down';
import { formatTile } from './format-value';
import { allowsValue } from './range-values';
import { sampleValue } from './sample-value';

test.each([
  { uom: '17', min: '-40', max: '140', prec: '1' },
  { uom: '17', min: '200', max: '500' },
  { uom: '56', min: '0.1', max: '0.4', step: '.05', prec: '2' },
  { uom: '56', subset: '100-2000000000' },
  { uom: '51', subset: '0,10,100' },
  { uom: '25', min: '-1', max: '1' },
  { uom: '56', min: '-900', max: '-800' },
  { uom: '56', min: '-9000000', max: '-1' },
  { uom: '56', max: '-5' },
  { uom: '56', min: '2001', max: '2009' },
])('the sample for %j is inside it', (range) => {
  expect(allowsValue(range, Number(sampleValue(undefined, range)))).toBe(true);
});

test.each([
  [{ uom: '72', min: '0', max: '500' }, 'CV', '120'],
  [{ uom: '72', min: '0', max: '500' }, 'BATLVL', '3'],
  [{ uom: '23', min: '0', max: '100', prec: '2' }, 'GV1', '29.92'],
  [{ uom: '131', min: '-120', max: '0' }, 'GV1', '-62'],
  [{ uom: '17', min: '34', max: '104' }, 'CLISPH', '68'],
  [{ uom: '17', min: '34', max: '104' }, 'CLISPC', '76'],
  [{ uom: '17', min: '70', max: '104' }, 'CLISPH', '72'],
  [{ uom: '33', min: '-2147483647', max: '2147483647', prec: '2' }, 'TPW', '18.6'],
  [{ uom: '56', min: '0', max: '65535' }, 'GV1', '39000'],
  [{ uom: '56', min: '0', max: '4294967295' }, 'GV1', '12'],
])('the sample for %j as %s is %s', (range, control, sample) => {
  expect(sampleValue(undefined, range, control)).toBe(sample);
});

test.each([
  ['Off', 'On', '1'],
  ['No Alarm (normal)', 'Alarm', '0'],
  ['Dry', 'Leak detected', '0'],
  ['Error', 'No error', '1'],
])('the sample of the list %s, %s is %s', (first, second, sample) => {
  const table = readNlsTable({ path: 'nls/en_us.txt', text: `IX-0 = ${first}\nIX-1 = ${second}\n` });
  expect(sampleValue(table, { uom: '25', subset: '0,1', nls: 'IX' })).toBe(sample);
});

test('a range of up to 101 values, and any subset, is a drop-down', () => {
  expect(dropDownValues(undefined, { uom: '51', min: '0', max: '100' })).toHaveLength(101);
  expect(dropDownValues(undefined, { uom: '4', min: '0.1', max: '0.4', prec: '1' })).toEqual([0.1, 0.2, 0.3, 0.4]);
  expect(dropDownValues(undefined, { uom: '56', subset: '0-10770' })).toHaveLength(10_771);
  expect(dropDownValues(undefined, { uom: '51', min: '0', max: '100', prec: '2' })).toBeUndefined();
  expect(dropDownValues(undefined, { uom: '56', min: '5', max: '1' })).toBeUndefined();
});

test('on a tile, a sign joins the number and a word stands under it', () => {
  expect(formatTile(undefined, [{ uom: '17', prec: '1' }], { value: '62' })).toEqual({ shown: '62°F', unit: '' });
  expect(formatTile(undefined, [{ uom: '33', prec: '1' }], { value: '2.146' })).toEqual({
    shown: '2.146',
    unit: 'kWh',
  });
});

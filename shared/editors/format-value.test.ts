import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { UNITS } from '../catalog/units';
import { profileOf } from '../testing/profiles';
import { referenceDir } from '../testing/reference';
import { formatChosen, formatReported, summarizeRanges } from './format-value';

const [table] = profileOf({ nls: ['IX-1 = One', 'IX--1 = Minus'] }).tables;

test.each([
  [{ uom: '2' }, '1', 'True'],
  [{ uom: '17', prec: '1' }, '95.4', '95.4°F'],
  [{ uom: '17', prec: '1' }, '86', '86°F'],
  [{ uom: '4', prec: '0' }, '21.5', '21.5°C'],
  [{ uom: '33', prec: '1' }, '2.146', '2.146 kWh'],
  [{ uom: '33', prec: '1', min: '0', max: '100' }, '137891.47', '137891.47 kWh'],
  [{ uom: '73' }, '5', '5 Watts'],
  [{ uom: '72' }, '5', '5 Volts'],
  [{ uom: '48' }, '5', '5 mph'],
  [{ uom: '44' }, '5', '5 minute'],
  [{ uom: '71' }, '5', '5 UV Index'],
  [{ uom: '151' }, '5', '5'],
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
  [{ uom: '100' }, '0', '0'],
  [{ uom: '100' }, '70', '70'],
  [{ uom: '101' }, '130', '65.0°'],
  [{ uom: '145' }, '007', '007'],
])('%j shows a reported %s as %s', (range, value, shown) => {
  expect(formatReported(table, [range], { value })).toBe(shown);
});

test.each([
  [{ uom: '17', prec: '1' }, '32', '32.0°F'],
  [{ uom: '22', prec: '0' }, '70', '70%'],
  [{ uom: '69', prec: '4' }, '-.5', '-0.5000 US gallons'],
  [{ uom: '4', prec: '0' }, '21.5', '22°C'],
  [{ uom: '4', prec: '1' }, '-0.02', '0.0°C'],
  [{ uom: '72', prec: '2' }, '1.005', '1.01 Volts'],
  [{ uom: '51', prec: '1', nls: 'IX' }, '1', 'One'],
  [{ uom: '145', prec: '1' }, '7', '7'],
])('%j shows a chosen %s as %s', (range, value, shown) => {
  expect(formatChosen(table, [range], { value }).v).toBe(shown);
});

test('the reported unit beats the editor’s', () => {
  expect(formatReported(table, [{ uom: '56', prec: '0' }], { value: '107.5', uom: '3' })).toBe('107.5 btu/h');
});

test('the designer’s own summary keeps the short symbol', () => {
  expect(summarizeRanges(table, [{ uom: '73', min: '0', max: '9' }])).toBe('0–9 W');
});

test.skipIf(!referenceDir)('every unit that shows a number has the published symbol', () => {
  const [, ...rows] = readFileSync(`${referenceDir}/reference/symbols.tsv`, 'utf8').trimEnd().split('\n');
  const differing = rows.map((row) => row.split('\t')).filter(([id, symbol]) => UNITS[id].consoleSymbol !== symbol);
  // Half degrees, and the lists, texts and times, whose entry names a type.
  expect(differing.map(([id]) => Number(id))).toEqual([25, 101, 137, 145, 147, 150, 151]);
});

test('the unit picks the range', () => {
  const ranges = [
    { uom: '17', prec: '0' },
    { uom: '4', prec: '1' },
  ];
  expect(formatChosen(table, ranges, { value: '21.46', uom: '4' })).toEqual({ v: '21.5°C', vo: '21.5', uom: '°C' });
});

test('the catalogue has units 0 to 154', () => {
  expect(UNITS.map(({ id }) => id)).toEqual([...Array(155).keys()]);
});

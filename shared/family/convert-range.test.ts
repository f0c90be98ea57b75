import { expect, test } from 'vitest';
import { findMeasure } from '../catalog/conversions';
import { OPEN_BOUNDS } from '../editors/encoded-id';
import { convertRange } from './convert-range';
import { respell } from './units-in-use';

const convert = (spec, to, isDifference = false) =>
  convertRange(spec, { from: findMeasure(spec.uom), to: findMeasure(to), isDifference });

test.each([
  ['17 45 90 0', '4 7 32.5 1 0.5'],
  ['17 -40 140 1', '4 -40 60 1'],
  ['4 5 35 1 0.5', '17 41 95 0 1'],
  ['4 0 100 0', '17 30 215 0'],
  ['48 0 200 1', '32 0 325 1'],
  ['105 0 20 2', '82 0 510 1'],
  ['82 0 500 0', '105 0 20 2'],
  ['23 25 32 2', '118 845 1085 1'],
  ['69 1 5000 0', '35 3 19000 0'],
])('unit, bounds, decimals and step %s become %s', (given, wanted) => {
  const [spec, result] = [given, wanted].map((text) => {
    const [uom, min, max, prec, step] = text.split(' ');
    return { uom, min, max, prec, step };
  });
  expect(convert(spec, result.uom)).toEqual(result);
});

test('a difference is scaled and not shifted', () => {
  expect(convert({ uom: '17', min: '-9', max: '9' }, '4', true)).toMatchObject({ min: '-5', max: '5' });
});

test('subsets stay whole, and open bounds stay open', () => {
  expect(convert({ uom: '17', subset: '32,50-86' }, '4').subset).toBe('0,10-30');
  expect(convert({ uom: '69', ...OPEN_BOUNDS }, '35')).toMatchObject(OPEN_BOUNDS);
});

test.each([
  ['Target (°F)', '17', '4', 'Target (°C)'],
  ['Thermostat F', '17', '4', 'Thermostat C'],
  ['Fan OFF', '17', '4', 'Fan OFF'],
  ['Rain in May (in)', '105', '82', 'Rain in May (mm)'],
  ['Wind MPH', '48', '32', 'Wind km/h'],
])('the label %s', (text, from, to, wanted) => {
  expect(respell(text, findMeasure(from), findMeasure(to))).toBe(wanted);
});

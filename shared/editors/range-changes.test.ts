import { expect, test } from 'vitest';
import { asBounds, asSubset, withUnit } from './range-changes';

test('a range keeps its values when it changes kind', () => {
  expect(asSubset({ min: '0.5', max: '3', prec: '1' })).toEqual({ subset: '1-3' });
  expect(asBounds({ subset: '2,5-7' })).toEqual({ min: '2', max: '7' });
});

test('another unit changes the values only where they make no sense in it', () => {
  const temperature = { uom: '17', min: '0', max: '120' };
  expect(withUnit(temperature, 4)).toEqual({ uom: '4' });
  expect(withUnit(temperature, 2)).toEqual({ uom: '2', subset: '0-1' });
  expect(withUnit(temperature, 25)).toEqual({ uom: '25', subset: '0-1' });
  expect(withUnit({ uom: '25', subset: '0-3' }, 17)).toEqual({ uom: '17', min: '0', max: '100' });
});

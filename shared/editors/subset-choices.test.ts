import { expect, it } from 'vitest';
import { choicesOf } from './subset-choices';

it.each([
  ['25', '0-3'],
  ['25', '0,1,2'],
  ['2', '0,1'],
  ['78', '0,100'],
  ['25', '0-2,99'],
  ['25', ''],
])('needs no grid for unit %s with %s', (uom, subset) => {
  expect(choicesOf({ uom, subset })).toBeUndefined();
});

it('spans a short run with gaps', () => {
  expect(choicesOf({ uom: '25', subset: '-2,3-5,11' })).toEqual([-2, 11]);
});

it('spans the whole of a unit’s own list', () => {
  const [lowest, highest] = choicesOf({ uom: '67', subset: '1-2' });
  expect(lowest).toBe(0);
  expect(highest).toBeGreaterThan(10);
});

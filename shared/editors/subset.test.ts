import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countValues, firstValues, formatSubset, parseSubset, subtract } from './subset';

test.each([
  ['0-5,7,9,11-14', '0-5,7,9,11-14'],
  ['-9--7,-1-2', '-9--7,-1-2'],
  [' 0, 1 , 2 - 4', '0-4'],
])('reads %j', (text, tidy) => {
  const { intervals, fault } = parseSubset(text);
  expect([formatSubset(intervals), fault]).toEqual([tidy, undefined]);
});

test.each([
  ['', 'syntax', ''],
  ['0-7_top', 'syntax', '0-7_top'],
  ['1,,2', 'syntax', ''],
  ['0,5-2', 'syntax', '5-2'],
  ['0.5', 'syntax', '0.5'],
  ['0-3,2', 'order', '2'],
])('points at the fault in %j', (text, kind, place) => {
  const { fault } = parseSubset(text);
  expect([fault.kind, text.slice(fault.start, fault.end)]).toEqual([kind, place]);
});

test('a vast subset stays two numbers', () => {
  const { intervals } = parseSubset('0-2000000000');
  expect(countValues(intervals)).toBe(2_000_000_001);
  expect(firstValues(intervals, 2)).toEqual([0, 1]);
  expect(formatSubset(subtract(intervals, [[1, 1]]))).toBe('0,2-2000000000');
});

test('whatever is read from any text writes back without a fault', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'0199--,, x') }), (text) => {
      const { intervals } = parseSubset(text);
      if (intervals.length > 0) expect(parseSubset(formatSubset(intervals))).toEqual({ intervals });
    }),
    { seed: 5, numRuns: 2000 },
  );
});

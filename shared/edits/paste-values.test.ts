import { expect, test } from 'vitest';
import { linesIn, nodeXml, profileOf } from '../testing/profiles';
import { pasteValues, readPastedValues } from './paste-values';

test.each([
  ['Off\r\n\r\nLow, slow\r\n', { 5: 'Off', 6: 'Low, slow' }],
  ['10 minutes\n20 minutes', { 5: '10 minutes', 6: '20 minutes' }],
  ['Value\tName\r\n0\tOff\r\n-2\t"Two\nlines"\r\n', { 0: 'Off', '-2': 'Two lines' }],
  ['Off\t0\nHigh\t9\t\n', { 0: 'Off', 9: 'High' }],
  ['1 = Low\n3: a=b', { 1: 'Low', 3: 'a=b' }],
])('reads %j', (text, names) => expect(Object.fromEntries(readPastedValues(text, 5))).toEqual(names));

test('names the row that is wrong', () => {
  expect(() => readPastedValues('0\tOff\n1.5\tLow', 0)).toThrow('Row 2 (1.5, Low) is not a whole number and a name.');
  expect(() => readPastedValues('0\tOff\n0\tLow', 0)).toThrow('Row 2 repeats the value 0.');
});

test('widens the range, or makes it just the list', () => {
  const profile = profileOf({
    nodes: nodeXml({ sts: '<st id="ST" editor="_25_0_S_3"/>' }),
    editors: '<editor id="E"><range uom="25" min="0" max="1"/></editor>',
  });
  const paste = (owner, values, options) =>
    pasteValues(profile, 'en_US', owner, new Map(values.map((value) => [value, `N${value}`])), options);
  const [range] = profile.editors[0].ranges;
  expect(paste(range, [2]).editors[0].ranges[0].spec).toEqual({ uom: '25', min: '0', max: '2', nls: 'IX_E' });
  expect(paste(range, [4, 9], { only: true }).editors[0].ranges[0].spec).toEqual({
    uom: '25',
    subset: '4,9',
    nls: 'IX_E',
  });
  expect(linesIn(paste(range, [4, 9]))).toEqual(['IX_E-4 = N4', 'IX_E-9 = N9']);
  expect(paste(profile.nodeDefs[0].statuses[0], [3]).nodeDefs[0].statuses[0].editor).toBe('_25_0_S_B_N_IX_N_ST');
});

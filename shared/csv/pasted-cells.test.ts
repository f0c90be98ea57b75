import { expect, test } from 'vitest';
import { setTexts } from '../edits/set-texts';
import { tableRows } from '../labels/table-rows';
import { linesIn, profileOf } from '../testing/profiles';
import { pastedTexts, readPastedCells } from './pasted-cells';

const profile = profileOf({ nls: ['A = a', 'B = b', 'B = b2', 'C = c'], 'nls/de_de.txt': 'A = x\n' });
const rows = tableRows(profile, profile.tables[0]);
const paste = (text, from = 0, languages = ['en_US', 'de_DE']) =>
  setTexts(profile, pastedTexts(profile, readPastedCells(text), rows.slice(from), languages));

test('one cell is left to its field, and quotes are read as a spreadsheet writes them', () => {
  expect(readPastedCells('One\r\n')).toBeUndefined();
  expect(readPastedCells('"two\nlines"\r\n5" pipe\r\n')).toEqual([['two lines'], ['5" pipe']]);
  expect(readPastedCells('"Eco" mode\nOff')).toEqual([['"Eco" mode'], ['Off']]);
});

test('cells fill down and across, and an empty one changes nothing', () => {
  const pasted = paste('1\r\n\r\n3\tGrün\r\n', 1);
  expect(linesIn(pasted)).toEqual(['A = a', 'B = 1', 'B = b2', 'C = 3']);
  expect(linesIn(pasted, 'nls/de_de.txt')).toEqual(['A = x', 'C = Gr\\u00FCn']);
});

test('lines that start with a key go to it', () => {
  expect(linesIn(paste('C\t3\nB\t2\nA\t1', 3))).toEqual(['A = 1', 'B = b', 'B = 2', 'C = 3']);
});

test.each([
  ['1\n2\n3\n4\n5', '5 lines, and 4 rows'],
  ['1\t2\t3', 'line 1 has more cells'],
  ['A\t1\nZ\t2', '“Z”, which is no key'],
])('%j is refused', (text, reason) => expect(() => paste(text)).toThrow(reason));

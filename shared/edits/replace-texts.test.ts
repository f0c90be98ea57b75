import { expect, test } from 'vitest';
import { tableRows } from '../labels/table-rows';
import { linesIn, profileOf } from '../testing/profiles';
import { replacements } from './replace-texts';
import { setTexts } from './set-texts';

test.each([
  ['A = Set set Reset', { find: 'set', replacement: 'x' }, 'A = x x Rex'],
  ['A = Set set Reset', { find: 'set', replacement: 'x', matchCase: true, wholeWords: true }, 'A = Set x Reset'],
  ['A = Set Hue', { find: 'Set', replacement: '' }, 'A = Hue'],
  ['A = Set', { find: 'Set', replacement: '' }, undefined],
  ['A = (a.b) axb', { find: '(a.b)', replacement: '$& é' }, 'A = $& \\u00E9 axb'],
  ['ND-n-ICON = Lamp', { find: 'Lamp', replacement: 'x' }, 'ND-n-ICON = Lamp'],
  ['PGM-ST-ST-FMT = v ${v}', { find: 'v', replacement: 'x' }, 'PGM-ST-ST-FMT = x ${v}'],
  ['PGM-CMD-C-FMT = /V//v ${v}/  /W//v/', { find: 'v', replacement: 'x' }, 'PGM-CMD-C-FMT = /V//x ${v}/  /W//x/'],
  ['PGM-CMD-C-FMT = /V//${vo} kph/', { find: 'kph', replacement: 'km/h' }, 'PGM-CMD-C-FMT = |V||${vo} km/h|'],
])('in “%s”, %j', (line, search, expected) => {
  const profile = profileOf({ nls: [line] });
  const changes = replacements(tableRows(profile, profile.tables[0]), ['en_US'], search);
  expect(linesIn(setTexts(profile, changes))[0]).toBe(expected);
  expect(changes).toHaveLength(line === expected ? 0 : 1);
});

import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { addEntry } from '../edits/entries';
import { linesIn, profileOf, starter } from '../testing/profiles';
import { labelsFromCsv, labelsToCsv } from './csv';

test('a table that comes back unchanged changes nothing', () => {
  const profile = starter('thermostat');
  const csv = labelsToCsv(profile);
  expect(csv).toContain('key,context,en_US,de_DE\r\n');
  expect(csv).toContain('CMD-TSTAT-FILTER-NAME,Command name: Thermostat › Filter Due,Filter Due,Filter fällig\r\n');
  expect(labelsFromCsv(profile, csv)).toEqual({ profile, changed: 0 });
});

test('any text survives the trip, and no cell is a formula', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...'=+-@\'",;\t\né a1\\'), minLength: 1 })
    .filter((each) => each === each.trim());
  const holds = fc.property(text, (value) => {
    const csv = labelsToCsv(addEntry(profileOf({}), 'en_US', '-KEY', value));
    for (const cell of Papa.parse(csv, { delimiter: ',' }).data.flat()) expect(cell).not.toMatch(/^\s*[=+\-@]/);
    expect(labelsFromCsv(profileOf({}), csv).profile.tables[0].byKey.get('-KEY').value).toBe(value);
  });
  fc.assert(holds, { seed: 5, numRuns: 300 });
});

test('reads what a spreadsheet saves: a title, semicolons, other columns, empty cells and rows', () => {
  const csv = 'My labels;;\r\n Key ;Note;fr-fr;en_US\r\nA-1;x;"Arrêt; vite";\r\n;;;\r\n';
  const { profile, changed } = labelsFromCsv(profileOf({ nls: ['A-1 = Stop'] }), csv);
  expect([changed, linesIn(profile), linesIn(profile, 'nls/fr_fr.txt')]).toEqual([
    1,
    ['A-1 = Stop'],
    ['A-1 = Arr\\u00EAt; vite'],
  ]);
});

test.each([
  ['a,b\n1,2', 'expected a heading row'],
  ['key,German\nA,x', 'No column is headed by a language'],
  ['key,de_DE\nA B,x', 'Row 2: the key “A B” cannot hold spaces or =.'],
  ['key,de_DE\nA,x\nA,y', 'Row 3 gives A a second de_DE text.'],
  ['key,de_DE\nA,x, y', 'Row 2 has more cells than the heading'],
  ['key,de_DE\nA,"x\nB,y', 'Row 2 has a quote that is not closed'],
])('refuses %j', (csv, message) => expect(() => labelsFromCsv(profileOf({}), csv)).toThrow(message));

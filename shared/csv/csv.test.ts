import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { addEntry } from '../edits/entries';
import { fromWindows1252 } from '../files/windows-1252';
import { linesIn, profileOf, starter } from '../testing/profiles';
import { applyCsvChanges, changesFromCsv, labelsToCsv } from './csv';
import { guessReading } from './csv-columns';
import { languageOfHeading } from './csv-headings';

function labelsFromCsv(profile, csv, charset?) {
  const changes = changesFromCsv(profile, guessReading(profile, csv, charset));
  return {
    profile: applyCsvChanges(profile, changes),
    changed: changes.reduce((sum, { texts }) => sum + texts.size, 0),
  };
}

/** As the host reads a file that is not Unicode. */
const savedAs = (codePage, csv) => fromWindows1252(iconv.encode(csv, codePage).toString('latin1'));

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
  ['de_DE', 'de', 'DE', 'de-de', 'German', 'Deutsch', 'German (de_DE)', 'de_DE (German)', 'German text', 'de_de.txt'],
  ['de_AT', 'de_at', 'German (Austria)', 'German (AT)', 'Austrian German', 'Translation [de-AT]'],
  ['es_MX', 'es_419', 'es-419', 'Spanish (Latin America)'],
  ['fr_CA', 'fr', 'French', 'Francais'],
  ['fr_FR', 'fr_FR', 'French (France)'],
  ['zh_TW', 'zh-Hant', 'Chinese (Traditional)'],
  ['ru_RU', 'Русский'],
  [undefined, 'to_do', 'TO_DO', 'id', 'No', 'context', 'max_ch', 'Notes (de_DE)', 'German (old)', 'de_XY', 'text', ''],
])('headings that mean %s beside en_US and fr_CA', (language, ...headings) => {
  for (const heading of headings) expect(languageOfHeading(heading, ['en_US', 'fr_CA']), heading).toBe(language);
});

test('finds the keys under any heading, and follows the author’s corrections', () => {
  const profile = profileOf({ nls: ['A = Stop'] });
  const guess = guessReading(profile, 'Nr;Schlüssel;Deutsch;de_DE\n1;A;Halt;Stopp');
  expect(guess).toMatchObject({ keyColumn: 1, languages: [undefined, undefined, 'de_DE', 'de_DE'] });
  const changes = changesFromCsv(profile, { ...guess, languages: [undefined, undefined, undefined, 'de_CH'] });
  expect(linesIn(applyCsvChanges(profile, changes), 'nls/de_ch.txt')).toEqual(['A = Stopp']);
});

test.each([
  ['windows-1251', 'ru_RU', 'Температура'],
  ['windows-1251', 'Українська', 'Вологість'],
  ['windows-1250', 'Polish', 'Wilgotność'],
  ['windows-1252', 'de', 'Größe'],
  ['shift_jis', 'ja', '温度表示'],
  ['cp949', 'ko', '온도'],
])('reads %s under the heading %s', (codePage, heading, text) => {
  const { profile } = labelsFromCsv(profileOf({}), savedAs(codePage, `key;${heading}\nA;${text}`), 'windows-1252');
  expect(profile.tables.flatMap(({ entries }) => entries.map(({ value }) => value))).toEqual([text]);
});

test('keeps a text whose letters a code page turned into question marks', () => {
  const profile = addEntry(profileOf({}), 'ru_RU', 'A', 'Да 1');
  const reading = guessReading(profile, savedAs('windows-1252', 'key,ru_RU,de_DE\nA,Да 1,Tür'), 'windows-1252');
  expect(changesFromCsv(profile, reading).map(({ texts, spoiled }) => [[...texts.values()], spoiled])).toEqual([
    [[], 1],
    [['Tür'], 0],
  ]);
});

test.each([
  ['a,b\n1,2', 'expected a heading row'],
  ['key,to_do\nA,x', 'Choose a language'],
  ['Name,de_DE\nA,x', 'Choose the column that holds the keys'],
  ['key,de_DE,de_DE\nA,x,y', 'Columns B and C are both de_DE'],
  ['key,de_DE\nA B,x', 'Row 2: the key “A B” cannot hold spaces or =.'],
  ['key,de_DE\nA,x\nA,y', 'Row 3 gives A a second de_DE text.'],
  ['key,de_DE\nA,x, y', 'Row 2 has more cells than the heading'],
  ['key,de_DE\nA,"x\nB,y', 'Row 2 has a quote that is not closed'],
])('refuses %j', (csv, message) => expect(() => labelsFromCsv(profileOf({}), csv)).toThrow(message));

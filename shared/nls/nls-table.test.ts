import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addLanguage, setEntry } from '../edits/entries';
import { tableRows } from '../labels/table-rows';
import { fromFiles, NLS, nodeXml, profileOf, textOf } from '../testing/profiles';
import { readNlsTable } from './nls-table';

test('reads pairs, with = and # inside values, escapes and any line end', () => {
  const text = '# note\r\n  A = x = y # z \rB=1\\u00B0\n\nC - dash\n__proto__ =\n= nameless';
  const [table] = fromFiles({ 'NLS/EN_us.TXT': text }).tables;
  expect(table.language).toBe('en_US');
  expect(table.entries.map(({ key, value }) => [key, value])).toEqual([
    ['A', 'x = y # z'],
    ['B', '1°'],
    ['__proto__', ''],
  ]);
  expect(table.malformed.map(({ start, end }) => text.slice(start, end))).toEqual(['C - dash', '= nameless']);
});

test.each([
  ['IX-0=a\r\nIX-2=c\r\nZ=z\r\n', 'IX-1', 'IX-0=a\r\nIX-1=\\u00E9\r\nIX-2=c\r\nZ=z\r\n'],
  ['ST-A-ST-NAME    = ü', 'ST-A-GV1-NAME', 'ST-A-ST-NAME    = ü\nST-A-GV1-NAME   = é'],
  ['A = a\n', 'B', 'A = a\n\nB = \\u00E9\n'],
  ['', 'B', 'B = \\u00E9\n'],
])('adds to %j beside its relatives and in their manner', (before, key, after) => {
  expect(textOf(setEntry(fromFiles({ [NLS]: before }), 'en_US', key, 'é'), NLS)).toBe(after);
});

test('any text reads back as typed, and adds exactly one entry', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom('\\', 'u0041', '\n', '\r', ' ', '#', '=', '\u2028'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  fc.assert(
    fc.property(text.filter(Boolean), fc.constantFrom('A = a\n', 'A = ü\n'), (value, before) => {
      const [table] = setEntry(fromFiles({ [NLS]: before }), 'en_US', 'B', value).tables;
      expect([table.entries.length, table.byKey.get('B').value, table.malformed]).toEqual([2, value, []]);
    }),
    { seed: 8, numRuns: 500 },
  );
});

test('reading only the changed lines gives what reading all of them does', () => {
  const text = fc.string({ unit: fc.constantFrom('A', 'b', '=', ' ', '#', '\n', '\r', '\r\n'), maxLength: 30 });
  const fileOf = (content) => ({ path: 'nls/en_us.txt', text: content });
  const holds = fc.property(text, text, text, text, (head, old, now, tail) => {
    const file = fileOf(head + now + tail);
    expect(readNlsTable(file, readNlsTable(fileOf(head + old + tail)))).toEqual(readNlsTable(file));
  });
  fc.assert(holds, { seed: 7, numRuns: 2000 });
});

test('rows tell missing, unused and duplicate keys apart', () => {
  const profile = profileOf({
    nodes: nodeXml({ sts: '<st id="GV0" editor="_25_0_S_3_N_IX"/><st id="ST" editor="_2_0"/>' }),
    nls: [
      'ND-n-NAME = N',
      'IX-0 = a',
      'IX-0 = b',
      'IX-5 = far',
      'ST-N-ST-NAME = On',
      'ST-ST-NAME = hidden',
      'DEV-1-NAME = D',
    ],
  });
  const rows = tableRows(profile, profile.tables[0]);
  expect(rows.filter((row) => row.missing).map((row) => row.key)).toEqual(['ST-N-GV0-NAME', 'IX-1']);
  expect(rows.filter((row) => row.usage.unused).map((row) => row.key)).toEqual(['IX-5', 'ST-ST-NAME']);
  expect(rows.filter((row) => row.duplicate).map((row) => row.entries[0].value)).toEqual(['a', 'b']);
});

test('a new language starts with the icons, or with everything', () => {
  const profile = fromFiles({ 'nls/en_US.txt': 'ND-n-NAME = N\r\nND-n-ICON = Lamp\r\n' });
  expect(textOf(addLanguage(profile, 'de-de'), 'nls/de_DE.txt')).toBe('ND-n-ICON = Lamp\r\n');
  expect(addLanguage(profile, 'de_DE', 'en_US').tables[0].entries).toHaveLength(2);
  expect(() => addLanguage(profile, '../x')).toThrow('as in de_DE');
  expect(() => addLanguage(profile, 'EN_us')).toThrow('already');
});

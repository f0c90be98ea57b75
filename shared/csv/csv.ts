// Labels as a spreadsheet for translators, with a column for each language, out and back in.

import { changeEntries, Refusal, withTable } from '../edits/apply';
import { pathOf } from '../labels/labels';
import { tableRows } from '../labels/table-rows';
import { keyFault, tableFor, withFirst } from '../nls/nls-table';
import type { Profile } from '../profile/model';
import { isBeyondAscii, type CsvReading } from './csv-columns';
import { columnLetter, writeSheet } from './csv-sheet';

/** A row for each key and a column for each language. */
export function labelsToCsv(profile: Profile): string {
  const main = tableFor(profile.tables);
  const tables = withFirst(profile.tables, main);
  const rows = tableRows(profile, main)
    .filter(({ occurrence }) => occurrence === 0)
    .map(({ key, usage: { meaning, labels, editorIds } }) => {
      const user = labels[0] ? pathOf(main, labels[0].item) : editorIds[0];
      return [key, user ? `${meaning}: ${user}` : meaning, ...tables.map(({ byKey }) => byKey.get(key)?.value ?? '')];
    });
  return writeSheet([['key', 'context', ...tables.map(({ language }) => language)], ...rows]);
}

export interface ColumnChanges {
  readonly column: number;
  readonly language: string;
  /** By key, the texts that differ from the profile's. */
  readonly texts: ReadonlyMap<string, string>;
  /** How many texts are kept because the table has them with ? for letters that its code page lacks. */
  readonly spoiled: number;
}

/** What each language's column would change. An empty cell changes nothing. */
export function changesFromCsv(profile: Profile, reading: CsvReading): ColumnChanges[] {
  const { keyColumn, languages } = reading;
  if (keyColumn === undefined) throw new Refusal('Choose the column that holds the keys.');
  if (!languages.some(Boolean)) throw new Refusal('Choose a language for at least one column.');
  return languages.flatMap((language, column) => {
    if (!language) return [];
    const first = languages.indexOf(language);
    if (first === column) return changesOfColumn(profile, reading, keyColumn, column, language);
    throw new Refusal(
      `Columns ${columnLetter(first)} and ${columnLetter(column)} are both ${language}. Leave one out, or give it another language.`,
    );
  });
}

function changesOfColumn(
  profile: Profile,
  { sheet, codePage }: CsvReading,
  keyColumn: number,
  column: number,
  language: string,
): ColumnChanges {
  const existing = tableFor(profile.tables, language)?.byKey;
  const texts = new Map<string, string>();
  let spoiled = 0;
  for (const { number, cells } of sheet.rows) {
    const [key, cell] = [cells[keyColumn]?.trim() ?? '', cells[column] ?? ''];
    const [text, old] = [cell.trim(), existing?.get(key)?.value];
    if (text === '' || old === cell || old === text) continue;
    const fault = key === '' ? 'is missing' : old === undefined && keyFault(key);
    if (fault) throw new Refusal(`Row ${number}: the key ${key && `“${key}” `}${fault}.`);
    if ((texts.get(key) ?? text) !== text) throw new Refusal(`Row ${number} gives ${key} a second ${language} text.`);
    if (codePage && old && lostLetters(old, text)) spoiled++;
    else texts.set(key, text);
  }
  return { column, language, texts, spoiled };
}

const lostLetters = (old: string, text: string): boolean =>
  old.length === text.length &&
  text.split('').every((letter, index) => letter === old[index] || (letter === '?' && isBeyondAscii(old[index]!)));

/** A language that the profile lacks gets its file. */
export function applyCsvChanges(given: Profile, changes: readonly ColumnChanges[]): Profile {
  return changes
    .filter(({ texts }) => texts.size > 0)
    .reduce(
      (profile, { language, texts }) =>
        changeEntries(
          ...withTable(profile, language),
          [...texts].map(([set, value]) => ({ set, value })),
        ),
      given,
    );
}

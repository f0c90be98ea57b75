import Papa from 'papaparse';
import { changeEntries, Refusal, withTable } from '../edits/apply';
import type { Profile } from '../profile/model';
import { pathOf } from './labels';
import { keyFault, languageOf, tableFor, withFirst } from './nls-table';
import { tableRows } from './table-rows';

// A spreadsheet would run a cell that starts like a formula. An apostrophe ahead of it makes it text, and one is taken
// off again on the way back; so a text that itself starts that way gets one more.
const LIKE_A_FORMULA = /^'*\s*[=+\-@＝＋－＠]|^'*[\t\r]/;
const guard = (text: string): string => (LIKE_A_FORMULA.test(text) ? `'${text}` : text);
const unguard = (cell: string): string => (cell.startsWith("'") && LIKE_A_FORMULA.test(cell) ? cell.slice(1) : cell);

/** A row for each key and a column for each language. The byte-order mark tells Excel that it is UTF-8. */
export function labelsToCsv(profile: Profile): string {
  const main = tableFor(profile.tables);
  const tables = withFirst(profile.tables, main);
  const rows = tableRows(profile, main)
    .filter(({ occurrence }) => occurrence === 0)
    .map(({ key, usage: { meaning, labels, editorIds } }) => {
      const user = labels[0] ? pathOf(main, labels[0].item) : editorIds[0];
      return [key, user ? `${meaning}: ${user}` : meaning, ...tables.map(({ byKey }) => byKey.get(key)?.value ?? '')];
    });
  const heading = ['key', 'context', ...tables.map(({ language }) => language)];
  return `\ufeff${Papa.unparse([heading, ...rows].map((row) => row.map(guard)))}\r\n`;
}

export interface CsvImport {
  readonly profile: Profile;
  readonly changed: number;
}

/** Sets every text that the table gives. An empty cell changes nothing, and a new language column adds its file. */
export function labelsFromCsv(given: Profile, csv: string): CsvImport {
  const { heading, rows } = readRows(csv);
  const keyColumn = heading.findIndex(isKeyHeading);
  const columns = heading.flatMap((cell, index) => {
    const language = languageOf(`${cell.trim()}.txt`);
    return /^[a-z]{2,3}_[A-Z]{2}$/.test(language) || tableFor(given.tables, language) ? { language, index } : [];
  });
  if (columns.length === 0) throw new Refusal('No column is headed by a language, such as de_DE.');

  let [profile, changed] = [given, 0];
  for (const { language, index } of columns) {
    const existing = tableFor(profile.tables, language)?.byKey;
    const texts = new Map<string, string>();
    for (const { number, cells } of rows) {
      const [key, text] = [unguard(cells[keyColumn] ?? '').trim(), unguard(cells[index] ?? '')];
      if (text.trim() === '' || existing?.get(key)?.value === text) continue;
      const fault = key === '' ? 'is missing' : !existing?.has(key) && keyFault(key);
      if (fault) throw new Refusal(`Row ${number}: the key ${key && `“${key}” `}${fault}.`);
      if ((texts.get(key) ?? text.trim()) !== text.trim())
        throw new Refusal(`Row ${number} gives ${key} a second ${language} text.`);
      if (existing?.get(key)?.value !== text.trim()) texts.set(key, text.trim());
    }
    if (texts.size === 0) continue;
    profile = changeEntries(
      ...withTable(profile, language),
      [...texts].map(([set, value]) => ({ set, value })),
    );
    changed += texts.size;
  }
  return { profile, changed };
}

const isKeyHeading = (cell: string): boolean => cell.trim().toLowerCase() === 'key';

/** Spreadsheets separate cells by the habit of their country; the heading row shows which way. */
function readRows(csv: string): { heading: string[]; rows: { number: number; cells: string[] }[] } {
  const text = csv.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  for (const delimiter of [',', ';', '\t', '|']) {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
    const at = data.findIndex((cells) => cells.length > 1 && cells.some(isKeyHeading));
    if (at < 0) continue;
    if (errors[0]) throw new Refusal(`Row ${(errors[0].row ?? 0) + 1} has a quote that is not closed properly.`);
    const [heading, rows] = [data[at]!, data.map((cells, index) => ({ number: index + 1, cells })).slice(at + 1)];
    const overlong = rows.find(({ cells }) => cells.slice(heading.length).some((cell) => cell.trim() !== ''));
    if (overlong)
      throw new Refusal(
        `Row ${overlong.number} has more cells than the heading. Quote a text that holds “${delimiter}”.`,
      );
    return { heading, rows };
  }
  throw new Refusal('This is not a table of labels: expected a heading row with “key” and languages such as en_US.');
}

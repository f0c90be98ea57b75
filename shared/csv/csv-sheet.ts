import Papa from 'papaparse';
import { Refusal } from '../edits/apply';
import { languageOfHeading } from './csv-headings';

// A spreadsheet would run a cell that starts like a formula. An apostrophe ahead of it makes it text, and one is taken
// off again on the way back; so a text that itself starts that way gets one more.
const LIKE_A_FORMULA = /^'*\s*[=+\-@＝＋－＠]|^'*[\t\r]/;
const guard = (text: string): string => (LIKE_A_FORMULA.test(text) ? `'${text}` : text);
const unguard = (cell: string): string => (cell.startsWith("'") && LIKE_A_FORMULA.test(cell) ? cell.slice(1) : cell);

export interface Sheet {
  readonly heading: readonly string[];
  /** `number` is the row's as a spreadsheet shows it. */
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
}

/** The byte-order mark tells Excel that it is UTF-8. */
export const writeSheet = (rows: readonly string[][]): string =>
  `\ufeff${Papa.unparse(rows.map((row) => row.map(guard)))}\r\n`;

export const isKeyHeading = (cell: string): boolean => /^(nls[ _-]?)?keys?$/i.test(cell.trim());

/** A, B… Z, AA, as a spreadsheet calls it. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

const ROWS_OF_TITLE = 50;
const isLanguage = (cell: string): boolean => languageOfHeading(cell.trim(), []) !== undefined;
const isFilled = (cell: string): boolean => cell.trim() !== '';

/** Spreadsheets separate cells by the habit of their country; the heading row shows which way. */
export function readSheet(csv: string): Sheet {
  const text = csv.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  for (const isHeading of [isKeyHeading, isLanguage]) {
    for (const delimiter of [',', ';', '\t', '|']) {
      const options = { delimiter, newline: '\n' as const };
      const top = Papa.parse<string[]>(text, { ...options, preview: ROWS_OF_TITLE }).data;
      const at = top.findIndex((cells) => cells.filter(isFilled).length > 1 && cells.some(isHeading));
      if (at >= 0) return sheetBelow(at, Papa.parse<string[]>(text, options), delimiter);
    }
  }
  throw new Refusal('This is not a table of labels: expected a heading row with “key” and languages such as en_US.');
}

function sheetBelow(at: number, { data, errors }: Papa.ParseResult<string[]>, delimiter: string): Sheet {
  if (errors[0]) throw new Refusal(`Row ${(errors[0].row ?? 0) + 1} has a quote that is not closed properly.`);
  const heading = data[at]!.map((cell) => cell.trim());
  const rows = data
    .map((cells, index) => ({ number: index + 1, cells: cells.map(unguard) }))
    .slice(at + 1)
    // Tables that were pasted together repeat their heading.
    .filter(({ cells }) => heading.some((cell, index) => cells[index]?.trim() !== cell));
  const overlong = rows.find(({ cells }) => cells.slice(heading.length).some(isFilled));
  if (overlong)
    throw new Refusal(
      `Row ${overlong.number} has more cells than the heading. Quote a text that holds “${delimiter}”.`,
    );
  return { heading, rows };
}

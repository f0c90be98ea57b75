import Papa from 'papaparse';
import { Refusal } from '../edits/apply';
import type { TextChange } from '../edits/set-texts';
import type { TableRow } from '../labels/table-rows';
import { tableFor } from '../nls/nls-table';
import type { Profile } from '../profile/model';
import { plural } from '../text/words';

type Cells = readonly (readonly string[])[];

/** The cells that a spreadsheet or a text editor put on the clipboard. Undefined for a single text. */
export function readPastedCells(clipboard: string): Cells | undefined {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  if (!/[\n\t]/.test(text)) return undefined;
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  // Quotes that are no spreadsheet's are part of the text.
  const rows = errors.length > 0 ? text.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((cells) => cells.map((cell) => cell.replace(/\s*[\n\t]\s*/g, ' ').trim()));
}

/**
 * What a paste changes. `rows` and `languages` start at the cell that takes it. Rows that start with their key go to
 * that key, in any order. An empty cell changes nothing.
 */
export function pastedTexts(
  profile: Profile,
  cells: Cells,
  rows: readonly TableRow[],
  languages: readonly string[],
): TextChange[] {
  const keys = new Set([...rows.map(({ key }) => key), ...profile.tables.flatMap(({ byKey }) => [...byKey.keys()])]);
  const isKeyed = cells.some(([first, ...rest]) => rest.length > 0 && keys.has(first!));
  if (!isKeyed && cells.length > rows.length) {
    throw new Refusal(
      `Nothing was pasted: there are ${cells.length} lines, and ${plural(rows.length, 'row')} from here down.`,
    );
  }
  const changes = new Map<string, TextChange>();
  for (const [index, line] of cells.entries()) {
    const key = isKeyed ? line[0]! : rows[index]!.key;
    for (const [column, text] of (isKeyed ? line.slice(1) : line).entries()) {
      if (text === '') continue;
      const language = languages[column];
      if (!keys.has(key))
        throw new Refusal(`Nothing was pasted: line ${index + 1} starts with “${key}”, which is no key of the table.`);
      if (!language)
        throw new Refusal(
          `Nothing was pasted: line ${index + 1} has more cells than there are languages from here on.`,
        );
      const entries = tableFor(profile.tables, language)?.entries.filter((entry) => entry.key === key) ?? [];
      const occurrence = isKeyed ? Math.max(0, entries.length - 1) : rows[index]!.occurrence;
      if (entries[occurrence]?.value !== text)
        changes.set(`${language} ${occurrence} ${key}`, { language, key, occurrence, text });
    }
  }
  return [...changes.values()];
}

import { groupBy, memoize } from '../basics/collections';
import { lineBreakNear, lineEnd, lineStart, nextLineStart } from '../text/lines';
import { insertAt, type Span, type TextEdit } from '../text/text-edit';
import { neighbourFor } from './neighbours';
import { encodeValue, holdsRawUtf8, type NlsEntry, type NlsTable } from './nls-table';

export type EntryChange =
  | { readonly set: string; readonly value: string }
  | { readonly rename: string; readonly to: string }
  | { readonly remove: string };

const entriesByKey = memoize(({ entries }: NlsTable) => groupBy(entries, ({ key }) => key));

/** The edits for a batch of changes, at most one for each key. Renaming or removing a key covers its duplicates. */
export function editTable(table: NlsTable, changes: readonly EntryChange[], usualBreak: string): TextEdit[] {
  const edits: TextEdit[] = [];
  const added: { key: string; value: string }[] = [];
  for (const change of changes) {
    if ('remove' in change) {
      edits.push(...(entriesByKey(table).get(change.remove) ?? []).map((entry) => removeLine(table, entry)));
    } else if ('rename' in change) {
      edits.push(...(entriesByKey(table).get(change.rename) ?? []).map((entry) => replaceKey(entry, change.to)));
    } else {
      const entry = table.byKey.get(change.set);
      if (!entry) added.push({ key: change.set, value: change.value });
      else if (entry.value !== change.value) edits.push(replaceValue(table, entry, change.value));
    }
  }
  return [...edits, ...addEntries(table, added, usualBreak)];
}

export function replaceValue(table: NlsTable, entry: NlsEntry, value: string): TextEdit {
  return { start: entry.valueStart, end: entry.end, text: encodeValue(value, holdsRawUtf8(table.file)) };
}

function replaceKey(entry: NlsEntry, key: string): TextEdit {
  return { start: entry.start, end: entry.start + entry.key.length, text: key };
}

export function removeLine({ file: { text } }: NlsTable, line: Span): TextEdit {
  return { start: lineStart(text, line.start), end: nextLineStart(text, line.end), text: '' };
}

function addEntries(table: NlsTable, added: readonly { key: string; value: string }[], usualBreak: string): TextEdit[] {
  if (added.length === 0) return [];
  const { text } = table.file;
  const raw = holdsRawUtf8(table.file);
  const byNeighbour = groupBy(added, ({ key }) => neighbourFor(table, key));
  // Entries with no relative go last, after any that follow the file's last entry.
  const groups = [...byNeighbour].sort(([a], [b]) => Number(a === undefined) - Number(b === undefined));
  return groups.map(([neighbour, entries]) => {
    const model = neighbour ?? table.entries.at(-1);
    const lines = entries.map(({ key, value }) => keyAndEquals(text, model, key) + encodeValue(value, raw));
    // A new topic gets a blank line ahead of it.
    if (!neighbour && text.trim() !== '' && !/(\r\n|\r(?!\n)|\n)[ \t]*(\r\n?|\n)$/.test(text.slice(-80)))
      lines.unshift('');

    const end = neighbour ? lineEnd(text, neighbour.end) : text.length;
    const lineBreak = /[\r\n]/.test(text) ? lineBreakNear(text, end) : usualBreak;
    const lacksFinalBreak = end === text.length && /[^\r\n]$/.test(text.slice(-1));
    return lacksFinalBreak
      ? insertAt(end, lineBreak + lines.join(lineBreak))
      : insertAt(nextLineStart(text, end), lines.join(lineBreak) + lineBreak);
  });
}

/** The start of a line in the manner of `model`: its indent, its padding around `=`, its column if it is aligned. */
function keyAndEquals(text: string, model: NlsEntry | undefined, key: string): string {
  if (!model) return `${key} = `;
  const indent = text.slice(lineStart(text, model.start), model.start);
  const [before = '', after = ''] = text.slice(model.start + model.key.length, model.valueStart).split('=');
  const padded = /^ {2,}$/.test(before) ? `${key} `.padEnd(model.key.length + before.length) : key + before;
  return `${indent}${padded}=${after || before.slice(0, 1)}`;
}

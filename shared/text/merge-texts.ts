import { diffArrays } from 'diff';
import { lineStart, nextLineStart } from './lines';
import { applyTextEdits, differenceOf, type TextEdit } from './text-edit';

/** The search is quadratic in the lines that differ. Past this many, the texts count as one changed block. */
const MAX_CHANGED_LINES = 2000;

const linesIn = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

/** Edits of whole lines that turn `before` into `after`. */
export function lineEdits(before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const difference = differenceOf(before, after);
  const [start, end] = [lineStart(before, Math.max(0, difference.start - 1)), nextLineStart(before, difference.end)];
  const text = after.slice(start, end + after.length - before.length);
  const parts = diffArrays(linesIn(before.slice(start, end)), linesIn(text), { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) return [{ start, end, text }];

  const edits: TextEdit[] = [];
  let offset = start;
  for (const { value, added, removed } of parts) {
    const lines = value.join('');
    const next = added ? offset : offset + lines.length;
    if (added || removed) {
      const open = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({ start: open?.start ?? offset, end: next, text: (open?.text ?? '') + (added ? lines : '') });
    }
    offset = next;
  }
  return edits;
}

/** `base` with what both sides did to it, or undefined where they changed the same line differently. */
export function mergeTexts(base: string, mine: string, theirs: string): string | undefined {
  const edits: TextEdit[] = [];
  const sorted = [...lineEdits(base, mine), ...lineEdits(base, theirs)].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
  for (const edit of sorted) {
    const last = edits.at(-1);
    if (last?.start === edit.start && last.end === edit.end && last.text === edit.text) continue;
    // A last line without its line end would run into whatever came after it.
    if (last && (edit.start < last.end || /[^\r\n]$/.test(last.text))) return undefined;
    edits.push(edit);
  }
  return applyTextEdits(base, edits);
}

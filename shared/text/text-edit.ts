// Plain text, with no idea of profiles: spans, edits, lines, merging and wording.

/** Offsets into a text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Span {
  readonly text: string;
}

export const insertAt = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });

export const replaceSpan = ({ start, end }: Span, text: string): TextEdit => ({ start, end, text });

/** Applies edits whose offsets all refer to `text`. Insertions at one offset keep their order. */
export function applyTextEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new Error(`Text edits overlap at offset ${edit.start}`);
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** A copy of a slice. The slice itself keeps its whole source alive, which over many edits is every version of a file. */
export const detach = (slice: string): string => JSON.parse(JSON.stringify(slice)) as string;

// Comparing slices runs in native code, many times faster than a loop over characters.
const BLOCK = 1024;

/** The one smallest edit that turns `before` into `after`. */
export function differenceOf(before: string, after: string): TextEdit {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head + BLOCK <= shortest && before.slice(head, head + BLOCK) === after.slice(head, head + BLOCK))
    head += BLOCK;
  while (head < shortest && before[head] === after[head]) head++;

  const blockBefore = (text: string, tail: number): string =>
    text.slice(text.length - tail - BLOCK, text.length - tail);
  let tail = 0;
  while (head + tail + BLOCK <= shortest && blockBefore(before, tail) === blockBefore(after, tail)) tail += BLOCK;
  while (head + tail < shortest && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;

  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

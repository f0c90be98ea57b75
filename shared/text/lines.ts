/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const isBreak = (character: string | undefined): boolean => character === '\n' || character === '\r';

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !isBreak(text[offset - 1])) offset--;
  return offset;
}

/** Where the line's text stops, before its line end. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isBreak(text[offset])) offset++;
  return offset;
}

export function nextLineStart(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** The line end in use around an offset, since a file may mix them. */
export function lineBreakNear(text: string, offset: number): string {
  const own = text.slice(lineEnd(text, offset), nextLineStart(text, offset));
  if (own) return own;
  const start = lineStart(text, offset);
  return /\r\n$|[\r\n]$/.exec(text.slice(Math.max(0, start - 2), start))?.[0] ?? '\n';
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

/** Converts between offsets and positions in one text, with any mix of LF, CRLF and CR. */
export class LineIndex {
  private readonly starts = [0];

  constructor(text: string) {
    // `test` makes no object for each match, and this runs over a whole file at each key in its source.
    for (const ends = /\r\n?|\n/g; ends.test(text);) this.starts.push(ends.lastIndex);
  }

  positionAt(offset: number): Position {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low]! + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return this.starts[Math.min(line, this.starts.length) - 1]! + column - 1;
  }
}

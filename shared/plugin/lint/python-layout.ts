// Brackets and indentation, as CPython's tokenizer sees them. Ruff takes a tab for two columns where CPython takes it
// for eight, and it reports an unclosed bracket where the parser stumbles, which may be many lines further down.

import { LineIndex } from '../../text/lines';
import type { Span } from '../../text/text-edit';
import type { SyntaxIssue } from './lint';

/** A statement's line, with all that brackets and backslashes join to it. `start` is after the indent. */
export interface LogicalLine {
  readonly start: number;
  readonly indent: string;
}

export interface Layout {
  readonly lines: readonly LogicalLine[];
  readonly comments: readonly Span[];
  /** The first bracket without its partner. `from` is the earliest offset that it can throw a parser off at. */
  readonly bracketError?: SyntaxIssue & { readonly from: number };
}

const longString = (q: string): string => String.raw`${q}{3}[^${q}\\]*(?:(?:\\[^]|${q}(?!${q}{2}))[^${q}\\]*)*${q}{3}`;
const shortString = (q: string): string => String.raw`${q}(?!${q}{2})[^${q}\\\n]*(?:\\(?:\r\n|[^])[^${q}\\\n]*)*${q}`;
const TOKEN = new RegExp(
  [
    String.raw`#[^\r\n]*`,
    ...['"', "'"].flatMap((quote) => [longString(quote), shortString(quote)]),
    String.raw`\\\r?\n`,
    String.raw`[\n()[\]{}"']`,
  ].join('|'),
  'g',
);
const INDENT = /[ \t\f]*/y;
const PAIRS = ['()', '[]', '{}'];

export function scanLayout(source: string): Layout {
  const lines: LogicalLine[] = [];
  const comments: Span[] = [];
  const open: number[] = [];
  function startLine(offset: number): void {
    INDENT.lastIndex = offset;
    const indent = INDENT.exec(source)![0];
    const start = offset + indent.length;
    // A form feed starts the count of columns again.
    if (/[^#\r\n\\]/.test(source.charAt(start))) lines.push({ start, indent: indent.replace(/.*\f/, '') });
  }
  const withError = (start: number, from: number, message: string): Layout => ({
    lines,
    comments,
    bracketError: { start, end: start + 1, from, message },
  });

  startLine(0);
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    // A lone quote starts a string that never ends, and nothing after it can be told.
    if (token === '"' || token === "'") return { lines, comments };
    if (token.startsWith('#')) comments.push({ start: index, end: index + token.length });
    else if (token === '\n' && open.length === 0) startLine(index + 1);
    else if ('([{'.includes(token)) open.push(index);
    else if (')]}'.includes(token)) {
      const opening = open.pop();
      if (opening === undefined)
        return withError(index, lines.at(-1)?.start ?? 0, `This “${token}” closes no bracket.`);
      if (PAIRS.includes(source[opening] + token)) continue;
      const { line } = new LineIndex(source).positionAt(opening);
      return withError(index, opening, `This “${token}” does not match the “${source[opening]}” on line ${line}.`);
    }
  }
  const unclosed = open.at(-1);
  if (unclosed === undefined) return { lines, comments };
  return withError(unclosed, unclosed, `This “${source[unclosed]}” is never closed.`);
}

function widthOf(indent: string): number {
  let width = 0;
  for (const character of indent) width += character === '\t' ? 8 - (width % 8) : 1;
  return width;
}

/** Two indents must compare alike whether a tab is eight columns or one. */
export function indentError({ lines }: Layout): SyntaxIssue | undefined {
  const levels = [''];
  for (const { start, indent } of lines) {
    const at = { start: start - indent.length, end: Math.max(start, start - indent.length + 1) };
    const width = widthOf(indent);
    const isDeeper = width > widthOf(levels.at(-1)!);
    while (width < widthOf(levels.at(-1)!)) levels.pop();
    const level = levels.at(-1)!;
    const isAligned = isDeeper || width === widthOf(level);
    if (!isAligned) return { ...at, message: 'The indentation of this line matches no block above it.' };
    if (isDeeper ? indent.length <= level.length : indent.length !== level.length)
      return { ...at, message: 'The indentation of this line mixes tabs and spaces differently from the lines above.' };
    if (isDeeper) levels.push(indent);
  }
  return undefined;
}

/** The `try` whose block ends just before an offset. */
export function tryBefore(source: string, { lines }: Layout, offset: number): LogicalLine | undefined {
  let least = Infinity;
  for (const line of lines.filter(({ start }) => start < offset).reverse()) {
    if (line.indent.length >= least) continue;
    if (/^try\b/.test(source.slice(line.start, line.start + 4))) return line;
    least = line.indent.length;
  }
  return undefined;
}

// Differences between two texts as an editor shows them: by line, whatever the line ends. A text with n line ends has
// n + 1 lines, so "a\nb\n" is "a", "b" and "". Against "a\nB\n" it has one hunk, with line 2 on both sides.

import { diffArrays } from 'diff';
import { lineEnd, LineIndex } from './lines';
import type { Span } from './text-edit';

/** Lines count from 1, and `end` is exclusive. An empty range is the gap above line `start`. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}

export interface Hunk {
  readonly before: LineRange;
  readonly after: LineRange;
}

/** The search is quadratic in the lines that moved. Past this many, all that differs counts as one hunk. */
const MAX_EDIT_LENGTH = 1000;

const LINE_END = /\r\n?|\n/g;

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

export const lineCount = ({ start, end }: LineRange): number => end - start;

export function diffLines(before: string, after: string): Hunk[] {
  if (before === after) return [];
  const oldLines = before.split(LINE_END);
  const newLines = after.split(LINE_END);
  const hunks: Hunk[] = [];
  let oldNext = 0;
  let newNext = 0;
  const pastTheEnd: Match = [oldLines.length, newLines.length];
  for (const [oldIndex, newIndex] of [...matchLines(oldLines, newLines), pastTheEnd]) {
    if (oldIndex > oldNext || newIndex > newNext)
      hunks.push({
        before: { start: oldNext + 1, end: oldIndex + 1 },
        after: { start: newNext + 1, end: newIndex + 1 },
      });
    oldNext = oldIndex + 1;
    newNext = newIndex + 1;
  }
  return hunks;
}

type Match = readonly [oldIndex: number, newIndex: number];

/** The lines that stay, in order. */
function matchLines(oldLines: readonly string[], newLines: readonly string[]): Match[] {
  const shortest = Math.min(oldLines.length, newLines.length);
  let head = 0;
  while (head < shortest && oldLines[head] === newLines[head]) head++;
  let tail = 0;
  while (head + tail < shortest && oldLines.at(-1 - tail) === newLines.at(-1 - tail)) tail++;

  // A line that only one side has cannot match. Leaving those out keeps the search short after a bulk edit.
  const candidates = (lines: readonly string[], others: readonly string[]): number[] => {
    const inOthers = new Set(others.slice(head, others.length - tail));
    return lines.slice(head, lines.length - tail).flatMap((line, index) => (inOthers.has(line) ? [head + index] : []));
  };
  const olds = candidates(oldLines, newLines);
  const news = candidates(newLines, oldLines);
  const parts = diffArrays(
    olds.map((index) => oldLines[index]),
    news.map((index) => newLines[index]),
    { maxEditLength: MAX_EDIT_LENGTH },
  );

  const matches = Array.from({ length: head }, (_, index): Match => [index, index]);
  let oldAt = 0;
  let newAt = 0;
  for (const { count, added, removed } of parts ?? []) {
    if (added) newAt += count;
    else if (removed) oldAt += count;
    else for (let step = 0; step < count; step++) matches.push([olds[oldAt++]!, news[newAt++]!]);
  }
  for (let fromEnd = tail; fromEnd > 0; fromEnd--) matches.push([oldLines.length - fromEnd, newLines.length - fromEnd]);
  return matches;
}

/** `after`, with one hunk as it was in `before`. */
export function revertHunk(before: string, after: string, hunk: Hunk): string {
  const from = spanWithLineEnds(before, hunk.before);
  const to = spanWithLineEnds(after, hunk.after);
  return after.slice(0, to.start) + before.slice(from.start, from.end) + after.slice(to.end);
}

/** The line end above the range is part of it: deleting a line may have replaced that one, or removed the last one. */
function spanWithLineEnds(text: string, { start, end }: LineRange): Span {
  const index = new LineIndex(text);
  const startOf = (line: number): number => index.offsetAt({ line, column: 1 });
  const lastLine = index.positionAt(text.length).line;
  return { start: start > 1 ? lineEnd(text, startOf(start - 1)) : 0, end: end > lastLine ? text.length : startOf(end) };
}

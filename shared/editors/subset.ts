import type { Span } from '../text/text-edit';

/** Both ends are included. Sets stay as intervals, because `0-2000000000` is an ordinary subset. */
export type Interval = readonly [from: number, to: number];

export interface ParsedSubset {
  /** Sorted and merged, from every part that could be read. */
  readonly intervals: readonly Interval[];
  /** The first fault, at its place in the subset's text. An `order` fault leaves the meaning clear. */
  readonly fault?: Span & { readonly kind: 'syntax' | 'order'; readonly message: string };
}

const PART = /^(-?\d+)(?:\s*-\s*(-?\d+))?$/;

/** The values of what stands between two commas, or why it has none. */
function readPart(written: string): Interval | string {
  if (written === '') return 'a value is missing beside a comma';
  const match = PART.exec(written);
  if (!match) return `“${written}” is not a whole number or a run such as 2-5`;
  const from = Number(match[1]) + 0;
  const to = Number(match[2] ?? from) + 0;
  if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to)) return `${written} is too large`;
  return from > to ? `the run ${written} goes downwards` : [from, to];
}

export function parseSubset(text: string): ParsedSubset {
  if (text.trim() === '')
    return { intervals: [], fault: { kind: 'syntax', message: 'it holds no values', start: 0, end: text.length } };
  const intervals: Interval[] = [];
  let fault: ParsedSubset['fault'];
  let start = 0;
  for (const part of text.split(',')) {
    const read = readPart(part.trim());
    const end = start + part.length;
    if (typeof read === 'string') {
      if (fault?.kind !== 'syntax') fault = { kind: 'syntax', message: read, start, end };
    } else {
      if (read[0] <= (intervals.at(-1)?.[1] ?? -Infinity))
        fault ??= { kind: 'order', message: `${part.trim()} is out of order or repeats a value`, start, end };
      intervals.push(read);
    }
    start = end + 1;
  }
  return { intervals: merge(intervals), fault };
}

export function formatSubset(intervals: readonly Interval[]): string {
  return intervals.map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`)).join(',');
}

export const intervalsOf = (values: readonly number[]): Interval[] => merge(values.map((value) => [value, value]));

/** The intervals must be sorted and merged. */
export function hasValue(intervals: readonly Interval[], value: number): boolean {
  let [low, high] = [0, intervals.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (intervals[middle]![1] < value) low = middle + 1;
    else high = middle;
  }
  return low < intervals.length && intervals[low]![0] <= value;
}

export const countValues = (intervals: readonly Interval[]): number =>
  intervals.reduce((count, [from, to]) => count + to - from + 1, 0);

/** The lowest values, `limit` at most. */
export function firstValues(intervals: readonly Interval[], limit: number): number[] {
  const values: number[] = [];
  for (const [from, to] of intervals) {
    for (let value = from; value <= to && values.length < limit; value++) values.push(value);
  }
  return values;
}

export function merge(intervals: readonly Interval[]): Interval[] {
  const merged: [number, number][] = [];
  for (const [from, to] of [...intervals].sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

/** Both lists must be sorted and merged. */
export function subtract(intervals: readonly Interval[], removed: readonly Interval[]): Interval[] {
  const rest: Interval[] = [];
  let next = 0;
  for (const interval of intervals) {
    let from = interval[0];
    const to = interval[1];
    for (let cut; from <= to && (cut = removed[next]) && cut[0] <= to;) {
      if (cut[0] > from) rest.push([from, cut[0] - 1]);
      from = Math.max(from, cut[1] + 1);
      if (cut[1] <= to) next++;
    }
    if (from <= to) rest.push([from, to]);
  }
  return rest;
}

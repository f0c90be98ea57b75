import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../testing/effort';
import { diffLines, revertHunk, withLineFeeds } from './line-diff';

const ranges = (before: string, after: string) =>
  diffLines(before, after).map(
    (hunk) => `${hunk.before.start}-${hunk.before.end} ${hunk.after.start}-${hunk.after.end}`,
  );

const revertAll = (before: string, after: string) =>
  diffLines(before, after).reduceRight((text, hunk) => revertHunk(before, text, hunk), after);

describe('diffLines', () => {
  it('finds changed, added and deleted lines', () => {
    expect(ranges('a\nb\nc\nd\ne\n', 'A\nb\nnew\nc\ne\n')).toEqual(['1-2 1-2', '3-3 3-4', '4-5 5-5']);
  });

  it('ignores the kind of line end, but not a missing last one', () => {
    expect(ranges('a\r\nb\rc\n', 'a\nb\nc\n')).toEqual([]);
    expect(ranges('a\n', 'a')).toEqual(['2-3 2-2']);
  });

  it('keeps thousands of changed lines apart', () => {
    const text = (value: string) => Array.from({ length: 5000 }, (_, n) => `K${n} = ${value}\n# ${n}\n`).join('');
    expect(diffLines(text('old'), text('new'))).toHaveLength(5000);
  });

  it('gives one hunk where too many lines moved', () => {
    const lines = Array.from({ length: 1200 }, (_, n) => `${n}\n`);
    expect(ranges(`top\n${lines.join('')}`, `top\n${[...lines].reverse().join('')}`)).toEqual(['2-1202 2-1202']);
  });
});

describe('revertHunk', () => {
  it('leaves the other hunks', () => {
    const before = 'a\r\nb\r\nc\r\n';
    const after = 'A\r\nb\r\nC\r\nD\r\n';
    expect(diffLines(before, after).map((hunk) => revertHunk(before, after, hunk))).toEqual([
      'a\r\nb\r\nC\r\nD\r\n',
      'A\r\nb\r\nc\r\n',
    ]);
  });

  it.each([
    ['a line added after a last line with no end', 'a\r\nb', 'a\r\nb\r\nc'],
    ['an added last line end', 'a', 'a\r\n'],
    ['a removed last line end', 'a\r\n', 'a'],
    ['a line deleted with the line end above it', 'a\nb\r\nc', 'a\r\nc'],
    ['a line deleted with its own line end', 'a\nb\r\nc', 'a\nc'],
    ['a first line', 'b\rc', 'a\nb\rc'],
    ['an emptied file', 'a\r\nb\n', ''],
    ['a file that was empty', '', 'a\r\nb'],
  ])('gives the exact text back after %s', (_, before, after) => {
    expect(revertAll(before, after)).toBe(before);
  });

  it('leads back to the old lines, and to the old bytes where there is one kind of line end', () => {
    const line = fc.constantFrom('', 'a', 'b', 'c', 'd');
    const textWith = (...ends: string[]) =>
      fc
        .tuple(fc.array(fc.tuple(line, fc.constantFrom(...ends))), line)
        .map(([lines, last]) => lines.flat().join('') + last);
    const exact = fc.property(textWith('\r\n'), textWith('\r\n'), (before, after) => {
      expect(revertAll(before, after)).toBe(before);
    });
    const mixed = fc.property(textWith('\n', '\r\n'), textWith('\n', '\r\n'), (before, after) => {
      expect(withLineFeeds(revertAll(before, after))).toBe(withLineFeeds(before));
    });
    for (const property of [exact, mixed]) fc.assert(property, { seed: 19, numRuns: runs(2000) });
  });
});

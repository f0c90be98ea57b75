import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineEdits, mergeTexts } from './merge-texts';
import { applyTextEdits } from './text-edit';

test('line edits turn any text into any other', () => {
  const text = fc.array(fc.constantFrom('a', 'b', 'ab', '\n', '\r\n', '\r')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, (before, after) => applyTextEdits(before, lineEdits(before, after)) === after),
    { seed: 11, numRuns: 2000 },
  );
});

test.each([
  ['neighbouring lines', 'a\nb\nc\n', 'A\nb\nc\n', 'a\nB\nc\n', 'A\nB\nc\n'],
  ['lines added at one place', 'a\n', 'a\nb\n', 'a\nc\n', 'a\nb\nc\n'],
  ['the same change on both sides', 'a\nb\n', 'A\nb\n', 'A\nb\nc\n', 'A\nb\nc\n'],
  ['one line changed twice', 'a=1\n', 'a=2\n', 'b=1\n', undefined],
  ['a line added inside a removed block', 'a\nb\nc\n', 'c\n', 'a\nx\nb\nc\n', undefined],
  ['two last lines without an end', 'a\n', 'a\nb', 'a\nc', undefined],
])('merging %s', (_, base, mine, theirs, merged) => expect(mergeTexts(base, mine, theirs)).toBe(merged));

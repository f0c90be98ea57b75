import { expect, test } from 'vitest';
import { applyTextEdits } from '../text/text-edit';
import { appendEntry } from './written-list';

test.each([
  ['[]', '[N]'],
  ['[a, b]', '[a, b, N]'],
  ["['],#', f(1, 2),]", "['],#', f(1, 2), N,]"],
  ['[\n]', '[\n    N,\n]'],
  ["[\r\n\ta  # it's, one\r\n]", "[\r\n\ta,  # it's, one\r\n\tN\r\n]"],
  ['[a,\n b]', '[a,\n b,\n N]'],
  ['[\n  a,\n  # b,\n]', '[\n  a,\n  N,\n  # b,\n]'],
])('%j', (list, wanted) => {
  expect(applyTextEdits(list, appendEntry(list, { start: 0, end: list.length }, 'python', 'N'))).toBe(wanted);
});

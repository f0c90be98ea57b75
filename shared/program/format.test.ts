import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCommandFormat, substitute, writeCommandFormat } from './format';

test.each([
  ['/a/b/c', 6, 'must close the text for when it is given'],
  ['/a/b', 4, 'must close the text for when it is left out'],
  ['/a/b/c/ x/d/e/', 8, 'must start with “/”'],
  ['${c} ${v}', 0, 'taken as the separator'],
  ['', 0, 'empty'],
])('points at the fault in %j', (format, start, message) => {
  expect(parseCommandFormat(format).fault).toMatchObject({ start, message: expect.stringContaining(message) });
});

test('substitutes both spellings in one pass, and leaves unknown variables', () => {
  expect(substitute('${c} $<v> ${x} $& ${op}.', { c: '${v}', v: '$&' })).toBe('${v} $& ${x} $& .');
});

test('any texts survive being written as a format', () => {
  const text = fc.string({ unit: fc.constantFrom(...'/|;~^!@*% a${}') });
  fc.assert(
    fc.property(fc.array(fc.record({ parameter: text, omitted: text, given: text }), { minLength: 1 }), (groups) => {
      const parsed = parseCommandFormat(writeCommandFormat(groups));
      expect(parsed.fault).toBeUndefined();
      expect(parsed.groups).toMatchObject(groups);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('any text is either groups or a fault inside it', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('/', ' ', 'a', '😀', '\t') }), (text) => {
      const { groups, fault } = parseCommandFormat(text);
      expect(fault ? fault.end <= text.length : groups.length > 0).toBe(true);
    }),
    { seed: 7, numRuns: 2000 },
  );
});

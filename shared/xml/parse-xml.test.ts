import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { parseXml } from './parse-xml';
import { attributeValue, valueSpan } from './tree';
import { writeElement } from './write-xml';

test('keeps the offsets of elements, attributes, comments and text', () => {
  const text = `<?xml version="1.0"?>\r\n<!-- top -->\r\n<a>\r\n <b id = 'x&amp;&#x41;' /> loose </a>`;
  const { root, comments, texts } = parseXml(text);
  const slice = ({ start, end }) => text.slice(start, end);
  const [b] = root.children;
  expect(slice(b)).toBe(`<b id = 'x&amp;&#x41;' />`);
  expect(slice(valueSpan(b.attributes[0]))).toBe('x&amp;&#x41;');
  expect(attributeValue(b, 'id')).toBe('x&A');
  expect(comments.map(slice)).toEqual(['<!-- top -->']);
  expect(texts.map(slice)).toEqual(['loose']);
});

test.each([
  ['<a b=="1"/>', '=', 'must start with a quote'],
  ['<a b=”1”/>', '”', 'curly quote'],
  ['<a b="1”/><c/>', '”', 'curly quote'],
  ['<a b="1 c="2"/>', '"', 'closing quote'],
  ['<a b="<"/>', '"', 'closing quote'],
  ['<a b="x & y"/>', '&', '&amp;'],
  ['<a b="1"c="2"/>', 'c="2"', 'space'],
  ['<a b="1" b="2"/>', 'b="2"', 'twice'],
  ['<a b/>', 'b', 'lacks its ='],
  ['<a>\n<s><c/><s/>\n</a>', '</a>', '<s> from line 2'],
  ['<a><b></B></a>', '</B>', '<b> from line 1'],
  ['<a><b <c/></a>', '<b', 'lacks its >'],
  ['<a>', '<a', 'never closed'],
  ['<a><!-- x -- y --></a>', '--', 'two hyphens'],
  ['<a><!-- x ---></a>', '--', 'two hyphens'],
  ['<a/><!-- x', '<!', 'never ends'],
  ['<a>&nbsp;</a>', '&nbsp;', 'no entity'],
  ['<a>&#0;</a>', '&#0;', 'not a character'],
  ['<a>\x01</a>', '\x01', 'U+0001'],
  ['<a/><b/>', '<b/>', 'outside the root'],
  ['<a/>x', 'x', 'outside the root'],
  ['\n<?xml version="1.0"?><a/>', '<?xml version="1.0"?>', 'very first'],
  [' ', '', 'no root'],
  ['<a>'.repeat(65), '<a>', 'limit of 64'],
])('%j is malformed', (text, place, message) => {
  const { root, fault } = parseXml(text);
  expect(root).toBeUndefined();
  expect(fault.message).toContain(message);
  expect(text.slice(fault.start, fault.end)).toBe(place);
});

test('never expands an entity that a DOCTYPE declares', () => {
  const doctype = `<!DOCTYPE a [<!-- it's --><!ENTITY x "]>ha"><!ENTITY y SYSTEM "secret.txt">]>`;
  expect(attributeValue(parseXml(`${doctype}<a b="&x;&y;"/>`).root, 'b')).toBe('&x;&y;');
});

test('any text written as an attribute reads back the same', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...`"'<>&=\n\t ;#`), fc.string({ unit: 'grapheme', maxLength: 1 })),
  });
  fc.assert(
    fc.property(text, (value) => {
      expect(attributeValue(parseXml(writeElement({ name: 'a', attributes: { value } })).root, 'value')).toBe(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('never throws, points inside the text, and accepts nothing that fast-xml-parser refuses', () => {
  const pieces = [
    '<a',
    '<b',
    '</a>',
    '</b>',
    '>',
    '/>',
    ' ',
    '\n',
    ' id="1"',
    ' x=',
    '"',
    "'",
    '<!--',
    '-->',
    '&',
    'amp;',
    '”',
  ];
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => `<a>${parts.join('')}</a>`);
  fc.assert(
    fc.property(soup, (text) => {
      const { root, fault } = parseXml(text);
      if (root) expect(XMLValidator.validate(text)).toBe(true);
      else expect(fault.start <= fault.end && fault.end <= text.length).toBe(true);
    }),
    { seed: 2, numRuns: 5000 },
  );
});

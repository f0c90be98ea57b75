import { expect, test } from 'vitest';
import { applyTextEdits } from '../text/text-edit';
import { editAttributes } from './edit-attributes';
import { appendAt, appendChild, moveElement, removeSpan } from './edit-elements';
import { parseXml } from './parse-xml';

const edit = (text, change) => applyTextEdits(text, [change(text, parseXml(text).root)].flat());
const st = { name: 'st', attributes: { id: 'B' } };

test.each([
  ["<a>\r\n\t<st id='A'/> <!-- pump -->\r\n</a>", "<a>\r\n\t<st id='A'/> <!-- pump -->\r\n\t<st id='B'/>\r\n</a>"],
  ['<a><st id="A" /></a>', '<a><st id="A" /><st id="B" /></a>'],
  ['<a />', '<a>\n  <st id="B" />\n</a>'],
  ['<a>\n  <!-- none yet -->\n</a>', '<a>\n  <!-- none yet -->\n  <st id="B" />\n</a>'],
])('appends to %j in its own manner', (before, after) => {
  expect(edit(before, (text, root) => appendChild(text, root, st))).toBe(after);
});

test('creates a missing container in its usual place', () => {
  expect(edit('<n>\n   <cmds/>\n</n>', (text, root) => appendAt(text, root, ['sts'], st))).toBe(
    '<n>\n   <sts>\n      <st id="B"/>\n   </sts>\n   <cmds/>\n</n>',
  );
});

test('changes, adds and removes attributes without touching the others', () => {
  const changes = { id: `it's`, hide: undefined, init: 'ST' };
  expect(edit(`<p  id = 'A'\n hide='T' odd='1' />`, (text, root) => editAttributes(text, root, changes))).toBe(
    `<p  id = 'it&apos;s' odd='1' init='ST' />`,
  );
});

test('removes an element with its line, and keeps a comment beside it', () => {
  const text = '<a>\n  <b/>\n  <c/> <!-- why -->\n</a>';
  expect(edit(text, (_, root) => root.children.map((child) => removeSpan(text, child)))).toBe(
    '<a>\n  <!-- why -->\n</a>',
  );
});

test('moves an element with the comments that describe it, but not with commented-out markup', () => {
  const before = '<a>\n <b/> <!-- bee -->\n <!-- <old/> -->\n <!-- sea -->\n <c/>\n</a>';
  expect(edit(before, (text, root) => moveElement(text, root.children, 1, 0))).toBe(
    '<a>\n <!-- sea -->\n <c/>\n <b/> <!-- bee -->\n <!-- <old/> -->\n</a>',
  );
  expect(edit('<a>\n <b/>\n\n <c/>\n</a>', (text, root) => moveElement(text, root.children, 0, 1))).toBe(
    '<a>\n <c/>\n\n <b/>\n</a>',
  );
  expect(edit('<a><b/><c/><d/></a>', (text, root) => moveElement(text, root.children, 0, 2))).toBe(
    '<a><c/><d/><b/></a>',
  );
});

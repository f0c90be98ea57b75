import { expect, test } from 'vitest';
import { nodeXml, profileOf } from '../testing/profiles';
import { followItems, itemByPath, pathOfItem } from './follow-items';

const st = (id, editor = 'E') => `<st id="${id}" editor="${editor}"/>`;
const withNodes = (...nodes) => profileOf({ nodes: nodes.map(nodeXml).join('') });
const before = withNodes({ id: 'a', sts: st('ST') + st('GV1') });
const [node] = before.nodeDefs;

test('an item is found behind what was put above it', () => {
  const after = withNodes({ id: 'b', sts: st('GV1') }, { id: 'a', sts: st('GV0') + st('ST') + st('GV1') });
  const moved = after.nodeDefs[1].statuses[2];
  expect(followItems(before, after, false)(node.statuses[1].address)).toBe(moved.address);
  expect(itemByPath(after, pathOfItem(node.statuses[1]), node.statuses[1].address)).toBe(moved);
});

test('of two with one id, the one with the same text is meant', () => {
  const after = withNodes({ id: 'a', sts: st('ST') + st('GV1', 'OTHER') + st('GV1') });
  expect(followItems(before, after, false)(node.statuses[1].address)).toBe(after.nodeDefs[0].statuses[2].address);
});

test('a node definition renamed outside is known by its content', () => {
  const after = withNodes({ id: 'new', nls: 'X' }, { id: 'renamed', sts: st('ST') + st('GV1') });
  expect(followItems(before, after, false)(node.address)).toBe(after.nodeDefs[1].address);
});

test('another id in a status’s place is a rename only if the author typed it', () => {
  const after = withNodes({ id: 'a', sts: st('ST') + st('GV2') });
  const { address } = node.statuses[1];
  expect([true, false].map((isOwn) => followItems(before, after, isOwn)(address))).toEqual([address, undefined]);
});

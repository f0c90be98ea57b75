import { expect, it } from 'vitest';
import { treeRows } from './node-order';

it('lists each node once, under its primary where a controller would', () => {
  const primaries = { early: 'hub', hub: 'hub', lost: 'gone', deep: 'early', a: 'b', b: 'a', late: 'hub' };
  const rows = treeRows(Object.entries(primaries).map(([address, primary]) => ({ address, primary })));
  expect(rows.map(({ node, level }) => `${level}${node.address}`).join(' ')).toBe(
    '1hub 2early 2late 1lost 1deep 1a 1b',
  );
});

import { expect, test } from 'vitest';
import { nodeXml, profileOf } from '../testing/profiles';
import { isSamePlugin } from './same-plugin';

/** A profile from the labels of its node definitions, by id. */
function plugin(labels, statusCount = 1) {
  const sts = Array.from({ length: statusCount }, (_, index) => `<st id="GV${index}" editor="_2_0"/>`).join('');
  const ids = Object.keys(labels);
  return profileOf({
    nodes: ids.map((id) => nodeXml({ id, sts })).join(''),
    nls: ids.map((id) => `ND-${id}-NAME = ${labels[id]}`),
  });
}

const POOL = { controller: 'Pool', pump: 'Pump', heater: 'Heater' };

test.each([
  ['more statuses', plugin(POOL, 2), true],
  ['more node definitions', plugin({ ...POOL, a: 'A', b: 'B', c: 'C', d: 'D' }), true],
  ['one id renamed', plugin({ controller: 'Pool', pump: 'Pump', boiler: 'Heater' }), true],
  ['only a common id', plugin({ controller: 'Garage' }), false],
  ['half in common', plugin({ pump: 'Pump', well: 'Well' }), false],
  ['no node definitions', plugin({}), false],
])('a profile with %s', (_, other, expected) => {
  expect([isSamePlugin(plugin(POOL), other), isSamePlugin(other, plugin(POOL))]).toEqual([expected, expected]);
});

test('a large node definition is known under a new label', () => {
  expect(isSamePlugin(plugin({ controller: 'Pool' }, 8), plugin({ controller: 'Spa' }, 8))).toBe(true);
});

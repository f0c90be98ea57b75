import { expect, test } from 'vitest';
import { addTo } from '../basics/collections';
import { nodeXml, profileOf, starter, STARTERS } from '../testing/profiles';
import { labelsTrying } from './key-users';
import { labelsIn, lookupKeys } from './labels';

const hyphens = profileOf({
  nodes:
    nodeXml({
      id: 'a-b',
      nls: 'A-B',
      sts: '<st id="C-D"/>',
      accepts: '<cmd id="X"><p id="P-Q" editor="E-F" nls="A-B-C-D"/></cmd>',
    }) + nodeXml({ id: 'A', nls: 'A', sts: '<st id="B-C-D"/><st id=""/>' }),
});

test.each([hyphens, ...STARTERS.map(starter)])('finds exactly the labels that try a key (%#)', ({ nodeDefs }) => {
  const name = ({ item, aspect }) => `${item.address} ${aspect}`;
  const expected = new Map();
  for (const label of nodeDefs.flatMap(labelsIn))
    for (const key of lookupKeys(label)) if (key) addTo(expected, key, name(label));
  for (const [key, labels] of expected)
    expect(labelsTrying(nodeDefs, key).map(name).sort(), key).toEqual(labels.sort());
  expect(labelsTrying(nodeDefs, 'ST-A-NOPE-NAME')).toEqual([]);
});

import { expect, test } from 'vitest';
import { nodeXml, profileOf } from '../testing/profiles';
import { resolveLabel } from './labels';

const nodes = nodeXml({
  sts: '<st id="ST" editor="E"/>',
  accepts: '<cmd id="DON"><p id="OL" editor="E" nls="P"/></cmd>',
});
const [node, status, command, parameter] = [
  (n) => n,
  (n) => n.statuses[0],
  (n) => n.accepts[0],
  (n) => n.accepts[0].parameters[0],
];

test.each([
  [['DEV-D-NAME', 'NDN-N-NAME', 'ND-n-NAME'], node, 'name', undefined],
  [['DEV-D-ICON', 'NDN-N-ICON', 'ND-n-ICON'], node, 'icon', undefined],
  [['ST-N-ST-NAME', 'GEN-N-ST-NAME', 'ST-ST-NAME'], status, 'name', 'Status'],
  [['PGM-ST-N-ST-FMT', 'PGM-ST-ST-FMT'], status, 'format', undefined],
  [['CMD-N-DON-NAME', 'CMD-DON-NAME'], command, 'name', 'On'],
  [['PGM-CMD-N-DON-FMT', 'PGM-CMD-DON-FMT'], command, 'format', undefined],
  [
    ['GEN-P-NAME', 'CMDP-N-E-OL-NAME', 'CMDPN-N-OL-NAME', 'GEN-N-OL-NAME', 'CMDP-E-OL-NAME', 'CMDP-OL-NAME'],
    parameter,
    'name',
    'On Level',
  ],
])('looks up %j in that order, then the built-in label', (keys, pick, aspect, builtIn) => {
  for (let first = 0; first <= keys.length; first++) {
    const profile = profileOf({ nodes, nls: keys.slice(first).map((key) => `${key} = ${key}`) });
    const label = { item: pick(profile.nodeDefs[0]), aspect };
    expect(resolveLabel(profile.tables[0], label, 'D')?.text).toBe(keys[first] ?? builtIn);
  }
});

test('keys match as spelled, and the last of two wins', () => {
  const profile = profileOf({ nodes, nls: ['ND-n-NAME = first', 'ND-n-NAME = last', 'ND-N-NAME = other case'] });
  expect(resolveLabel(profile.tables[0], { item: profile.nodeDefs[0], aspect: 'name' }).text).toBe('last');
});

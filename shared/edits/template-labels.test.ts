import { expect, test } from 'vitest';
import { readProfile } from '../profile/read-profile';
import { linesIn, NLS, nodeXml, profileOf } from '../testing/profiles';
import { rename } from './rename';

const TEMPLATE = '../template/en_us.txt';
const LINES = [
  'ND-n-NAME = Pool',
  'ST-N-GV1-NAME = Water',
  'CMD-N-HEAT-NAME = Heat',
  'CMDP-TO-NAME = To',
  'PGM-CMD-N-HEAT-FMT = /TO// to ${v}/',
];

/** The plugin has run, and has written its NLS file from the template with a line of its own. */
const written = readProfile(
  profileOf({
    nodes: nodeXml({
      sts: '<st id="GV1" editor="_17_0"/><st id="CLIHUM" editor="_22_0"/>',
      accepts: '<cmd id="HEAT"><p id="TO" editor="_17_0"/></cmd>',
    }),
    nls: [...LINES, 'ZONE-1 = Deck'],
    [TEMPLATE]: LINES.join('\n'),
  }).files,
  undefined,
  [{ path: TEMPLATE, target: NLS }],
);
const [node] = written.nodeDefs;

test.for([
  ['a node definition', node, 'ND-NEW-NAME = Pool'],
  ['a status', node.statuses[0], 'ST-N-NEW-NAME = Water'],
  ['a status with a built-in label', node.statuses[1], 'ST-N-NEW-NAME = Humidity'],
  ['a command', node.accepts[0], 'CMD-N-NEW-NAME = Heat'],
  ['a parameter', node.accepts[0].parameters[0], 'PGM-CMD-N-HEAT-FMT = /NEW// to ${v}/'],
])('the rename of %s reaches the template as well as the file that was written from it', ([, item, line]) => {
  const renamed = rename(written, item, 'NEW');
  expect(linesIn(renamed, TEMPLATE)).toContain(line);
  expect(linesIn(renamed)).toEqual([...linesIn(renamed, TEMPLATE), 'ZONE-1 = Deck']);
  expect(renamed.tables.map(({ file }) => file.path)).toEqual([NLS]);
});

import { expect, test } from 'vitest';
import { acceptFormats } from '../edits/accept-formats';
import { tableFor } from '../nls/nls-table';
import { readProfile } from '../profile/read-profile';
import { linesIn, nodeXml, profileOf, starter, STARTERS } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { betterFormat } from './better-format';
import { parseCommandFormat, withoutGroup, writeCommandFormat } from './format';
import { proofread } from './line-faults';
import { actionLine, sampleArguments } from './program-lines';
import { stutterIn } from './stutter';
import { suggestedGroups } from './suggested-format';

const contextOf = (profile) => ({ profile, table: tableFor(profile.tables), nodeName: 'Lamp' });
const linesOf = (profile) => profile.nodeDefs.flatMap((node) => proofread(contextOf(profile), node));
const marksOf = (profile) => linesOf(profile).map(({ faults }) => faults.map(({ kind, cure }) => `${kind} ${cure.in}`));
const offered = (profile) => linesOf(profile).filter((line) => betterFormat(contextOf(profile), line));
const accepted = (profile, lines = offered(profile)) =>
  acceptFormats(
    profile,
    'en_US',
    lines.map(({ item }) => item),
  );

const editors = `<editor id="n"><range uom="56" min="1" max="1"/></editor>
  <editor id="h"><range uom="20" min="12" max="12"/><range uom="25" subset="99" nls="NONE"/></editor>
  <editor id="x"><range uom="25" subset="0-2" nls="X"/></editor>`;
const command = (id, ...parameters) =>
  `<cmd id="${id}">${parameters.map(([p, editor]) => `<p id="${p}" editor="${editor}"/>`).join('')}</cmd>`;
const lamp = (node, ...nls) => profileOf({ nodes: nodeXml(node), editors, nls });
const values = (...names) => names.map((name, value) => `X-${value} = ${name}`);

test.each([
  ['Zone Zone 2', 'Zone'],
  ['Fan Mode fan mode', 'Fan Mode'],
  ['On Hour 12 Hours', 'Hour'],
  ['Delay (ms) 5 ms', '(ms)'],
  ['Mode Heat, Heat 70', undefined],
  ['Zone 1 Zone 2', undefined],
  ['Red 5 5', undefined],
  ['Alert is Alert', undefined],
])('“%s” repeats %s', (text, word) => expect(stutterIn(text)).toBe(word));

test.each([
  ['Set Color To', [['', 'x']], values('Red', 'Green', 'Blue'), 'Color To Green'],
  [
    'Wake',
    [
      ['A', 'n'],
      ['B', 'h'],
    ],
    ['CMDP-A-NAME = Day', 'CMDP-B-NAME = On Hour'],
    'Wake Day 1, On Hour 12',
  ],
  [
    'Plan',
    [
      ['A', 'n'],
      ['B', 'x'],
    ],
    ['CMDP-B-NAME = Active', ...values('Inactive', 'Active', '?')],
    'Plan A 1, Active',
  ],
  ['Debug', [['', 'x']], values('Error', 'Info', 'Debug'), 'Debug = Info'],
])('%s is marked, and accepting cures it', (name, parameters, nls, line) => {
  const profile = lamp({ accepts: command('C', ...parameters) }, `CMD-C-NAME = ${name}`, ...nls);
  expect(marksOf(profile)).toEqual([[parameters.length > 1 ? 'hides format' : 'stutter format']]);
  expect(linesOf(accepted(profile))).toMatchObject([{ line: { text: `Set 'Lamp' ${line}` }, faults: [] }]);
});

test('marks lead to the label or the editor where no format helps', () => {
  const status = (id, editor = 'n') => `<st id="${id}" editor="${editor}"/>`;
  const sts = status('GV1') + status('GV2') + status('GV3', 'h') + status('GV4') + status('GV5', 'x');
  const labels = ['GV1', 'GV2', 'GV3'].map((id) => `ST-${id}-NAME = Age`);
  const profile = lamp({ sts, accepts: command('R') }, ...labels, 'ST-GV5-NAME = Mode', 'CMD-R-NAME = Set Defaults');
  expect(marksOf(profile)).toEqual([
    ['same label'],
    ['same label'],
    [],
    ['bare label'],
    ['bare editor'],
    ['stutter label'],
  ]);
  expect(offered(profile)).toEqual([]);
});

test('the author’s wording is kept, and so are the lines of others that share the key', () => {
  const nodes =
    nodeXml({ id: 'a', nls: 'A', accepts: command('C', ['A', 'n'], ['B', 'n']) }) +
    nodeXml({ id: 'b', nls: 'B', accepts: command('C', ['A', 'n']) });
  const nls = ['CMD-C-NAME = Move', 'PGM-CMD-C-FMT = /A//go by ${v}/'];
  expect(linesIn(accepted(profileOf({ nodes, editors, nls }))).sort()).toEqual(
    [...nls, 'PGM-CMD-A-C-FMT = /A//go by ${v}/ /B//, B ${v}/'].sort(),
  );
  const broken = profileOf({ nodes, editors, nls: [nls[0], 'PGM-CMD-C-FMT = /A//go'] });
  expect([marksOf(broken), offered(broken)]).toEqual([[['broken format'], ['broken format']], []]);
});

test('a name that is spelled out outlives the first parameter', () => {
  const { groups } = parseCommandFormat('/A/Color/Color Red ${v}/ /B//, Blue ${v}/');
  expect(writeCommandFormat(withoutGroup(groups, 'A'))).toBe('/B/Color/Color, Blue ${v}/');
  expect(writeCommandFormat(withoutGroup(groups, 'B'))).toBe('/A/Color/Color Red ${v}/');
});

test.each(STARTERS)('the starter %s has no marked line', (name) => {
  expect(linesOf(starter(name)).flatMap(({ line, faults }) => (faults.length > 0 ? line.text : []))).toEqual([]);
});

test.skipIf(!referenceDir)('no suggestion for a published profile stutters or hides a value', () => {
  let count = 0;
  for (const { name, folder } of referenceProfiles()) {
    const profile = readProfile(readFolder(folder));
    const context = contextOf(profile);
    for (const each of profile.nodeDefs.flatMap((node) => node.accepts).filter((c) => c.parameters.length > 0)) {
      const format = writeCommandFormat(suggestedGroups(context, each));
      const { text } = actionLine(context, each, sampleArguments(context, each), format);
      expect(stutterIn(text.replace("'Lamp' ", '')), `${name}: ${text}`).toBeUndefined();
    }
    count += offered(profile).length;
    const left = linesOf(accepted(profile)).filter(({ faults }) => faults.some(({ cure }) => cure.in === 'format'));
    expect(
      left.map(({ line }) => line.text),
      name,
    ).toEqual([]);
  }
  expect(count).toBeGreaterThan(100);
});

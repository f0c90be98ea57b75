import { expect, test } from 'vitest';
import { actionLine } from '../program/program-lines';
import { linesIn, NODEDEFS, nodeXml, profileOf, readingsOf, starter, STARTERS, textOf } from '../testing/profiles';
import { applyFix } from './apply-fixes';
import { checkProfile } from './check-profile';
import { formatInvalid } from './rules/format-invalid';
import { formatMissing, formatMissingInferred } from './rules/format-missing';
import { formatParameter } from './rules/format-parameter';
import { formatVariable } from './rules/format-variable';

const check = (profile) =>
  checkProfile(profile, [formatMissing, formatMissingInferred, formatInvalid, formatParameter, formatVariable]);
const move = (ids, editor = '_56_0') =>
  `<cmd id="MOVE">${ids.map((id) => `<p id="${id}" editor="${editor}" optional="T"/>`).join('')}</cmd>`;
const LABELS = ['CMD-MOVE-NAME = Move', 'CMDP-A-NAME = Across', 'CMDP-B-NAME = Up'];

function fixFirst(profile) {
  const [problem] = check(profile);
  return applyFix(profile, problem, problem.fixes[0]);
}

function lineOf(profile, values, table = profile.tables[0]) {
  const given = new Map(Object.entries(values).map(([id, value]) => [id, { value: `${value}` }]));
  return actionLine({ profile, table, nodeName: 'N' }, profile.nodeDefs[0].accepts[0], given).text.slice(8);
}

test.each([
  [['A', 'B'], ['warning']],
  [['', 'B'], ['warning']],
  [['A'], ['hint']],
  [[''], []],
  [[], []],
])('the parameters %j without a format give %j', (ids, severities) => {
  const profile = profileOf({ nodes: nodeXml({ accepts: move(ids), sends: move(['A', 'B']) }), nls: LABELS });
  expect(check(profile).map(({ severity }) => severity)).toEqual(severities);
});

test('the starters lack no format', () => {
  expect(STARTERS.flatMap((name) => check(starter(name)))).toEqual([]);
});

test.each([
  ['Move', ['Across', 'Up'], 'Move Across 1, Up 2'],
  ['Set Speed', ['Speed', 'Ramp:'], 'Speed 1, Ramp 2'],
  ['Set Temperature', ['Temp.'], 'Temperature 1'],
  ['Volume Up', ['Volume'], 'Volume Up 1'],
  ['Boost', ['Boost Level', 'Boost Time'], 'Boost Level 1, Time 2'],
  ['Set Level', ['Zone', 'Level'], 'Level Zone 1, Level 2'],
  ['Run', ['Duration (min)', 'Minutes'], 'Run Duration 1 minutes, 2 minutes', '_45_0'],
  ['Set', ['Setpoint (0-100)'], 'Setpoint 1'],
  ['Water', ['Zone', 'Next Zone'], 'Water Zone 1, Next Zone 2', '_25_0_N_IX'],
  ['Send', ['On/Off', 'Cost ${v}'], 'Send On/Off 1, Cost $ {v} 2'],
])('%s with %j comes to read “%s”', (name, labels, line, editor = undefined) => {
  const ids = ['A', 'B'].slice(0, labels.length);
  const nls = [
    `CMD-MOVE-NAME = ${name}`,
    'IX-1 = Zone 1',
    'IX-2 = Zone 2',
    ...labels.map((label, index) => `CMDP-${ids[index]}-NAME = ${label}`),
  ];
  const fixed = fixFirst(profileOf({ nodes: nodeXml({ accepts: move(ids, editor) }), nls }));
  expect([lineOf(fixed, { A: 1, B: 2 }), check(fixed)]).toEqual([line, []]);
});

test('the name shows whichever parameters are left out', () => {
  const fixed = fixFirst(profileOf({ nodes: nodeXml({ accepts: move(['A', 'B']) }), nls: LABELS }));
  expect([{}, { A: 1 }, { B: 2 }].map((given) => lineOf(fixed, given))).toEqual([
    'Move',
    'Move Across 1',
    'Move, Up 2',
  ]);
});

test('each language gets its own words, and a written format stays', () => {
  const profile = profileOf({
    nodes: nodeXml({ accepts: move(['A', 'B']) }),
    nls: [...LABELS, 'PGM-CMD-MOVE-FMT = /A//${c} ${v}/ /B// by ${v}/'],
    'nls/de_de.txt': 'CMD-MOVE-NAME = Fahre\nCMDP-A-NAME = Quer\nCMDP-B-NAME = Hoch\n',
    'nls/fr_fr.txt': '',
  });
  expect(check(profile).map(({ message }) => message)).toEqual([expect.stringContaining('format in de_DE, so')]);
  const fixed = fixFirst(profile);
  expect(fixed.tables.map((table) => lineOf(fixed, { A: 1, B: 2 }, table)).sort()).toEqual([
    'Fahre Quer 1, Hoch 2',
    'MOVE',
    'Move 1 by 2',
  ]);
});

test.each(['N', ''])('variants in the scope “%s” get one key for all their parameters', (nls) => {
  const nodes = nodeXml({ nls, accepts: move(['A', 'B']) }) + nodeXml({ id: 'b', nls, accepts: move(['A', 'C', 'B']) });
  const profile = profileOf({ nodes, nls: LABELS });
  const fixed = fixFirst(profile);
  expect([lineOf(fixed, { A: 1, B: 2 }), check(fixed), linesIn(fixed).length]).toEqual([
    'Move Across 1, Up 2',
    [],
    LABELS.length + 1,
  ]);
  expect(textOf(fixed, NODEDEFS)).toBe(textOf(profile, NODEDEFS));
});

test.each([
  ['N', 'N'],
  ['', ''],
  ['', 'OTHER'],
])('a format in the scope “%s” does not capture another command in “%s”', (nls, otherScope) => {
  const nodes =
    nodeXml({ nls, accepts: move(['A', 'B']) }) + nodeXml({ id: 'b', nls: otherScope, accepts: move(['']) });
  const profile = profileOf({ nodes, nls: LABELS });
  const fixed = fixFirst(profile);
  expect([lineOf(fixed, { A: 1, B: 2 }), check(fixed)]).toEqual(['Move Across 1, Up 2', []]);
  expect(readingsOf(fixed, fixed.nodeDefs[1])).toEqual(readingsOf(profile, profile.nodeDefs[1]));
});

import { expect, it } from 'vitest';
import { EDITORS, nodeXml, NODEDEFS, profileOf, textOf } from '../testing/profiles';
import { checkProfile } from './check-profile';
import { fixOfGroup, groupProblems } from './problem-groups';
import { listSubjects, subjectOf } from './problem-subject';
import { damaged } from './testing/faults';
import { allFixed } from './testing/fixing';
import { editor, status } from './testing/many-faults';

const ofRule = (profile, id) => checkProfile(profile).filter(({ rule }) => rule === id);

const outlets = profileOf({
  nodes: ['a', 'b'].map((id) => nodeXml({ id, sts: status('GV1', '_56_0', 'HIDE="T"') })).join(''),
  editors: editor('SPARE'),
  nls: ['ND-a-NAME = Outlet', 'ND-b-NAME = Outlet', 'ST-N-GV1-NAME = Load', 'ST-N-GV9-NAME = Stray'],
});

it('groups by rule, with errors first', () => {
  const profile = damaged('editor="FLOW_RATE"', 'editor="FLOWRATE"', 'step', 'setp', 'init', 'INIT');
  const groups = groupProblems(checkProfile(profile).filter(({ severity }) => severity !== 'hint'));
  expect(groups.map((group) => [group[0].rule, group.length])).toEqual([
    ['editor-undefined', 1],
    ['attribute-unknown', 2],
  ]);
});

it('fixes only the problems that are chosen', async () => {
  const { choose } = fixOfGroup(ofRule(outlets, 'attribute-unknown'));
  const fixed = await allFixed(outlets, 'attribute-unknown', (one) =>
    one.item.node.id === 'b' ? choose(one) : undefined,
  );
  expect(textOf(fixed, NODEDEFS).match(/hide/gi)).toEqual(['HIDE', 'hide']);
});

it('offers a fix that needs judgement by its name, when all share it', async () => {
  const profile = profileOf({
    nodes: nodeXml({
      sts: status('CLITEMP', 'A') + status('CLISPH', 'B'),
    }),
    editors: ['A', 'B'].map((id) => editor(id, 'uom="4" prec="0" min="5" max="30"')).join(''),
  });
  const { title, choose } = fixOfGroup(ofRule(profile, 'precision-coarse'));
  expect(title).toBe('Allow one decimal (all 2)');
  expect(textOf(await allFixed(profile, 'precision-coarse', choose), EDITORS).match(/prec="1"/g)).toHaveLength(2);
});

it('offers differing guesses only once the author can see each', async () => {
  const profile = profileOf({
    editors: editor('A', 'uom="25" subset="0" nls="A"') + editor('B', 'uom="25" subset="0-1" nls="B"'),
    nls: ['A-0 = Off', 'A-1 = On', 'B-0 = Off', 'B-1 = Low', 'B-2 = High'],
  });
  const group = ofRule(profile, 'name-unreachable');
  expect(fixOfGroup(group)).toBeUndefined();
  const fixed = await allFixed(profile, 'name-unreachable', fixOfGroup(group, true).choose);
  expect(fixed.editors.map(({ ranges }) => ranges[0].spec.subset)).toEqual(['0-1', '0-2']);
});

it('offers no fix that deletes for a whole group', () => {
  const profile = profileOf({ nodes: nodeXml({}), editors: editor('A') + editor('B') });
  const group = ofRule(profile, 'editor-unused');
  expect([group.length, fixOfGroup(group, true)]).toEqual([2, undefined]);
});

it('says what a problem is about, and tells namesakes apart', () => {
  const subjects = (rule) => ofRule(outlets, rule).map((problem) => subjectOf(outlets, problem));
  expect(subjects('attribute-unknown')).toEqual(['Outlet (a) › Load', 'Outlet (b) › Load']);
  expect(subjects('editor-unused')).toEqual(['Editor SPARE']);
  expect(subjects('nls-unused')).toEqual(['Label ST-N-GV9-NAME']);
});

it('names each node of a group once', () => {
  expect(listSubjects(['Heater › Boost', 'Fan › Speed', 'Heater › Mode', 'Heater › Mode', 'Editor A'])).toBe(
    'Heater › Boost, Mode; Fan › Speed; Editor A',
  );
});

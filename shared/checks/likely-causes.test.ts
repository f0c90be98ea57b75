import { describe, expect, test } from 'vitest';
import { EDITORS, NLS, textOf } from '../testing/profiles';
import { applyFix } from './apply-fixes';
import { checkProfile } from './check-profile';
import { damaged } from './testing/faults';

const rulesOf = (profile) => checkProfile(profile).map(({ rule }) => rule);
const problemOf = (profile, rule) => checkProfile(profile).find((problem) => problem.rule === rule);
const fixed = (profile, rule, index = 0) => {
  const problem = problemOf(profile, rule);
  return applyFix(profile, problem, problem.fixes[index]);
};

describe('names that no range reaches', () => {
  const withFourNames = (range, ...more) => damaged('subset="0-2"', range, 'IX-2', 'IX-3 = Dry\nIX-2', ...more);

  test.each([
    ['subset="0-1"', 'subset="0-3"'],
    ['subset="0,3"', 'subset="0-3"'],
    ['min="0" max="1"', 'min="0" max="3"'],
    ['min="1" max="2"', 'min="0" max="3"'],
  ])('%s is one problem, and becomes %s or loses the names', (range, wider) => {
    const profile = withFourNames(range);
    expect(rulesOf(profile)).toEqual(['name-unreachable']);
    expect(textOf(fixed(profile, 'name-unreachable'), EDITORS)).toContain(wider);
    expect(rulesOf(fixed(profile, 'name-unreachable', 1))).toEqual([]);
  });

  test('a name far from the bounds lets in no unnamed value', () => {
    const profile = damaged('subset="0-2"', 'min="0" max="2"', 'IX-2', 'IX-99 = Unknown\nIX-2');
    expect(textOf(fixed(profile, 'name-unreachable'), EDITORS)).toContain('subset="0-2,99"');
    expect(rulesOf(fixed(profile, 'name-unreachable'))).toEqual([]);
  });

  test('only what another range, even an encoded one, does not reach is reported', () => {
    expect(rulesOf(withFourNames('subset="0-1"', '_45_0_R_0_60', '_25_0_R_2_3_N_IX'))).toEqual([]);
    const { message } = problemOf(withFourNames('subset="0"', '_45_0_R_0_60', '_25_0_R_1_2_N_IX'), 'name-unreachable');
    expect(message).toContain('Value 3 is named “Dry”');
  });
});

test.each([
  ['nls="IX"', 'nsl="IX"', 'attribute-unknown'],
  ['nls="IX"', 'nl="IX"', 'attribute-unknown'],
  ['nls="PMP"', 'NLS="PMP"', 'attribute-unknown'],
  ['editor="FLOW_RATE"', 'editr="FLOW_RATE"', 'attribute-unknown'],
  ['nls="IX"', 'nls="IX_"', 'index-unnamed'],
  ['nls="PMP"', 'nls="PUMP"', 'label-missing'],
])('%s written as %s is one problem, hints included', (right, wrong, rule) => {
  expect(rulesOf(damaged(right, wrong))).toEqual([rule]);
});

test('a misspelled attribute does not hide a key that would be unused anyway', () => {
  const profile = damaged('nls="PMP"', 'NLS="PMP"', 'IX-0', 'CMD-PMP-GONE-NAME = Gone\nIX-0');
  expect(rulesOf(profile).sort()).toEqual(['attribute-unknown', 'nls-unused']);
});

describe('a # in a text', () => {
  test.each(['Fan  # checked', 'Fan # checked', 'Fan\t#ok', 'Fan #checked', 'Zone #2  # 2 of them', 'Fan ## Old'])(
    'is a comment in %j',
    (text) => expect(rulesOf(damaged('= Pump', `= ${text}`))).toEqual(['nls-comment']),
  );

  test.each([
    ...['Zone #2', 'Zone  #2', 'Zone # 2', 'Port #A', 'Line #', '# of zones', 'Total # Zones', 'Press # to end'],
    ...['C# minor', 'Color #FF8800', 'Fan \\u0023 checked'],
  ])('is text in %j', (text) => expect(rulesOf(damaged('= Pump', `= ${text}`))).toEqual([]));

  test('moves to a line of its own', () => {
    const profile = fixed(damaged('= Flow', '= Zone #2  # checked'), 'nls-comment');
    expect(textOf(profile, NLS)).toContain('\n# checked\nST-PMP-GV5-NAME = Zone #2\n');
  });
});

test.each([
  ['shares only the editor', undefined, 'init="ST"', 'init="GV8"'],
  ['has the next number', undefined, 'id="ST"', 'id="GV15"', 'init="ST"', 'init="GV16"'],
  ['is misspelled', 'CLIMD', 'id="ST"', 'id="CLIMD"', 'init="ST"', 'init="CLIDM"'],
  ['has the editor and the label', 'ST', 'init="ST"', 'init="GV8"', 'IX-0', 'ST-PMP-ST-NAME = Zone\nIX-0'],
  ['has the label but another editor', undefined, 'init="ST"', 'init="GV8"', '= Flow', '= Zone'],
])('for an unknown init, a status that %s gives the guess %s', (_, guess, ...damage) => {
  const titles = problemOf(damaged(...damage), 'init-unknown').fixes.map(({ title }) => title);
  expect(titles).toEqual([...(guess ? [`Start from ${guess}`] : []), 'Remove init']);
});

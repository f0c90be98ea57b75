import { expect, test } from 'vitest';
import { labelTexts, linesIn, nodeXml, profileOf } from '../testing/profiles';
import { applyFix, sureFixOf } from './apply-fixes';
import { checkProfile } from './check-profile';
import { allFixed } from './testing/fixing';
import { MANY_FAULTS, status } from './testing/many-faults';

const fixable = (profile, rule) => checkProfile(profile).filter((each) => each.rule === rule && sureFixOf(each));
const meaningOf = ({ nodeDefs, editors }, profile) => [
  nodeDefs.map((node) => [labelTexts(profile, node), node.contents.map(({ id, editor, init }) => [id, editor, init])]),
  editors.map(({ id, ranges }) => [id, ranges.map(({ spec }) => spec)]),
];

test.each(MANY_FAULTS)('fixing all of $name means the same as fixing one by one', async ({ rule, profileWith }) => {
  const given = profileWith(8);
  expect(fixable(given, rule).length).toBeGreaterThanOrEqual(8);
  let single = given;
  for (let problem; (problem = fixable(single, rule)[0]);) single = applyFix(single, problem, sureFixOf(problem));
  const all = await allFixed(given, rule);
  expect(fixable(all, rule)).toEqual([]);
  expect(meaningOf(all, all)).toEqual(meaningOf(single, single));
});

test('a fix that is refused does not hold up the others', async () => {
  const nodes = nodeXml({ id: 'a', nls: 'A B', sts: status('FLOW') }) + nodeXml({ id: 'b', sts: status('FLOW') });
  expect(linesIn(await allFixed(profileOf({ nodes }), 'label-missing'))).toEqual([
    'ND-a-NAME = A',
    'ND-b-NAME = B',
    'ST-N-FLOW-NAME = Flow',
  ]);
});

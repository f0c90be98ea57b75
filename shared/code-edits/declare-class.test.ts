import { expect, test } from 'vitest';
import { findFile } from '../files/positions';
import { matchClasses } from '../plugin/match-classes';
import { factsOf, pluginOf } from '../plugin/testing/plugins';
import { changed, JAVASCRIPT, pumpXml, PYTHON } from '../plugin/testing/samples';
import { NODEDEFS } from '../testing/profiles';
import { classesWithComputedId, declareClass } from './declare-class';

const nodeDefs = { [NODEDEFS]: `<nodeDefs>${['pump', 'big', 'small'].map((id) => pumpXml(id)).join('')}</nodeDefs>` };

test.each([
  ['../main.py', changed(PYTHON, "'pump'", "find() or 'pump'"), '#'],
  ['../main.js', changed(JAVASCRIPT, "'pump'", "find() || 'pump'"), '//'],
])('the comment in %s is written once, and then grows', async (path, code, mark) => {
  let { profile, facts } = await pluginOf({ ...nodeDefs, [path]: code.replaceAll('\n', '\r\n') });
  for (const id of ['big', 'small']) {
    profile = declareClass(profile, facts, classesWithComputedId(facts)[0], id);
    facts = await factsOf(profile);
  }
  const expected = changed(code, 'class Pump', `${mark} isy-profile-node pump, big, small\nclass Pump`);
  expect(findFile(profile.files, path).text).toBe(expected.replaceAll('\n', '\r\n'));
  expect(matchClasses(profile, facts).unmatched).toEqual([]);
});

test('a class whose id is known is not offered, and an id that a comment cannot hold is refused', async () => {
  const { profile, facts } = await pluginOf({ ...nodeDefs, '../main.py': PYTHON });
  expect(classesWithComputedId(facts)).toEqual([]);
  expect(() => declareClass(profile, facts, facts.classes[0], 'big pump')).toThrow('cannot name the id');
});

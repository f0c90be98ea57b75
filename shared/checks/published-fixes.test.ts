import { describe, expect, test } from 'vitest';
import { reader } from '../code-edits/testing/follow';
import { readProfile } from '../profile/read-profile';
import { isShortRun } from '../testing/effort';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { sureFixOf } from './apply-fixes';
import { checked, verdictsOf } from './testing/fixing';
import { expectLawsHold } from './testing/laws';
import { fixAll } from './try-fixes';

const sample = () => referenceProfiles().filter((_, index) => !isShortRun || index % 5 === 0);
const pluginIn = (folder) => checked(readProfile(readFolder(folder)));

describe.skipIf(!referenceDir)('on the published profiles', () => {
  test('every fix that is offered holds the five laws, and the gate rejects none', async () => {
    let tried = 0;
    for (const { name, folder } of sample()) {
      const plugin = await pluginIn(folder);
      for (const problem of plugin.problems) {
        for (const verdict of await verdictsOf(plugin, problem)) {
          expect(verdict.reason, `${name}: ${verdict.fix.title}`).toBeUndefined();
          expectLawsHold(plugin, problem, verdict);
          tried++;
        }
      }
    }
    expect(tried).toBeGreaterThan(isShortRun ? 50 : 900);
  }, 300_000);

  test('fixing all leaves no safe fix, and reports each problem that it has fixed', async () => {
    for (const { name, folder } of sample()) {
      const plugin = await pluginIn(folder);
      const { after, fixed } = await fixAll(plugin, reader);
      expect(after.problems.filter(sureFixOf), name).toEqual([]);
      const rulesOf = (list) => list.map(({ rule }) => rule).sort();
      expect(rulesOf(fixed), name).toEqual(expect.arrayContaining(rulesOf(plugin.problems.filter(sureFixOf))));
      expect(fixed.length, name).toBeGreaterThanOrEqual(plugin.problems.filter(sureFixOf).length);
    }
  });
});

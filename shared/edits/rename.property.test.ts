import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorsIn } from '../checks/check-profile';
import { allRanges } from '../editors/resolve-editor';
import { itemsIn } from '../profile/items';
import { readProfile } from '../profile/read-profile';
import { runs } from '../testing/effort';
import { readingsOf, starter, STARTERS } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { Refusal } from './apply';
import { rename } from './rename';
import { renameScope, setScope } from './scope';
import { renamePrefix } from './value-names';

const pick = (list, index) => list[index % list.length];

const RENAMES = [
  (profile, index, id) => profile.editors.length > 0 && rename(profile, pick(profile.editors, index), id),
  (profile, index, id) => rename(profile, pick(profile.nodeDefs, index), id),
  (profile, index, id) =>
    rename(
      profile,
      pick(
        profile.nodeDefs.flatMap(itemsIn).filter((item) => item.id !== ''),
        index,
      ),
      id,
    ),
  (profile, index, id) => setScope(profile, [pick(profile.nodeDefs, index)], `S_${id}${index}`),
  (profile, index, id) =>
    pick(profile.nodeDefs, index).nls && renameScope(profile, pick(profile.nodeDefs, index).nls, id),
  (profile, index, id) => {
    const prefix = pick(allRanges(profile), index)?.spec.nls;
    return prefix && renamePrefix(profile, prefix, id);
  },
];

function expectRenamesKeepLabels(profiles, numRuns) {
  const step = fc.tuple(
    fc.constantFrom(...RENAMES),
    fc.nat(500),
    fc.constantFrom('NEW', 'GV1', 'ST', 'DON', 'OTHER_1', 'Mixed'),
  );
  const holds = fc.property(
    fc.nat(profiles.length - 1),
    fc.array(step, { minLength: 1, maxLength: 4 }),
    (which, steps) => {
      let profile = profiles[which];
      for (const [change, index, id] of steps) {
        const before = profile;
        try {
          profile = change(profile, index, id) || profile;
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
        // What had no label may gain one from its new id; nothing may lose or change one.
        before.nodeDefs.forEach((node, at) =>
          expect(readingsOf(profile, profile.nodeDefs[at])).toMatchObject(readingsOf(before, node)),
        );
        expect(errorsIn(profile).length).toBeLessThanOrEqual(errorsIn(before).length);
      }
    },
  );
  fc.assert(holds, { seed: 11, numRuns: runs(numRuns) });
}

test('no rename changes a label, a value’s name or a program line', () =>
  expectRenamesKeepLabels(STARTERS.map(starter), 300));

test.skipIf(!referenceDir)('nor on the published profiles', () => {
  const profiles = referenceProfiles().map(({ folder }) => readProfile(readFolder(folder)));
  expectRenamesKeepLabels(
    profiles.filter(({ nodeDefs }) => nodeDefs.length > 0),
    300,
  );
});

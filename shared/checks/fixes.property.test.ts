import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProfile } from '../profile/read-profile';
import { runs } from '../testing/effort';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { applyFix, fixAll, sureFixOf } from './apply-fixes';
import { checkProfile, errorsIn } from './check-profile';
import { RULES } from './rules';
import { damaged, FAULTS } from './testing/faults';

const problemsOf = (profile, rule) =>
  checkProfile(
    profile,
    RULES.filter(({ id }) => id === rule),
  );

function expectEachFixWorks(profile, problems) {
  const errors = errorsIn(profile).length;
  for (const problem of problems) {
    const before = problemsOf(profile, problem.rule).length;
    for (const fix of problem.fixes) {
      const fixed = applyFix(profile, problem, fix);
      const what = `${fix.title}: ${problem.message}`;
      expect(problemsOf(fixed, problem.rule).length, what).toBeLessThan(before);
      expect(errorsIn(fixed).length, what).toBeLessThanOrEqual(errors - Number(problem.severity === 'error'));
    }
  }
}

test('with any mix of faults, each fix removes its problem and adds no error', () => {
  // Repairing a malformed file uncovers the errors in it, so those faults are only tested alone.
  const faults = fc.shuffledSubarray(
    FAULTS.filter(([rule]) => rule !== 'xml-malformed'),
    { minLength: 1, maxLength: 3 },
  );
  const holds = fc.property(faults, (chosen) => {
    let profile;
    try {
      profile = damaged(...chosen.flatMap((fault) => fault.slice(3)));
    } catch {
      fc.pre(false);
    }
    const problems = checkProfile(profile);
    fc.pre(!problems.some(({ rule }) => rule === 'xml-malformed'));
    expectEachFixWorks(profile, problems);
  });
  fc.assert(holds, { seed: 3, numRuns: runs(600) });
});

test.skipIf(!referenceDir)('so does each fix on the published profiles, and fixing all leaves no sure fix', () => {
  for (const { name, folder } of referenceProfiles()) {
    const profile = readProfile(readFolder(folder));
    for (const { id } of RULES) {
      const problems = problemsOf(profile, id);
      if (problems.length === 0) continue;
      expectEachFixWorks(profile, problems.slice(0, 4));
      const fixed = fixAll(profile, id);
      expect(problemsOf(fixed, id).filter(sureFixOf), `${name} ${id}`).toEqual([]);
      expect(errorsIn(fixed).length, `${name} ${id}`).toBeLessThanOrEqual(errorsIn(profile).length);
    }
  }
});

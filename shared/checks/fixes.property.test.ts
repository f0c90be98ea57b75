import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../testing/effort';
import { errorsIn } from './check-profile';
import { damaged, FAULTS } from './testing/faults';
import { checked, verdictsOf } from './testing/fixing';
import { expectLawsHold } from './testing/laws';

test.each(FAULTS)('the gate passes every fix of %s at %s that keeps the text', async (rule, _, __, ...damage) => {
  const plugin = await checked(damaged(...damage));
  const problem = plugin.problems.find((each) => each.rule === rule);
  const rejected = (await verdictsOf(plugin, problem)).filter(({ ok, fix }) => !ok && !fix.deletes);
  expect(rejected.map(({ fix, reason }) => `${fix.title}: ${reason}`)).toEqual([]);
});

test('with any mix of faults, each fix that is offered holds the laws and adds no error', async () => {
  // Repairing a malformed file uncovers the errors in it, so those faults are only tested alone.
  const faults = fc.shuffledSubarray(
    FAULTS.filter(([rule]) => rule !== 'xml-malformed'),
    { minLength: 1, maxLength: 3 },
  );
  const holds = fc.asyncProperty(faults, async (chosen) => {
    let profile;
    try {
      profile = damaged(...chosen.flatMap((fault) => fault.slice(3)));
    } catch {
      fc.pre(false);
    }
    const plugin = await checked(profile);
    fc.pre(!plugin.problems.some(({ rule }) => rule === 'xml-malformed'));
    const errors = errorsIn(profile).length;
    for (const problem of plugin.problems) {
      for (const verdict of (await verdictsOf(plugin, problem)).filter(({ ok }) => ok)) {
        expectLawsHold(plugin, problem, verdict);
        expect(errorsIn(verdict.after.profile).length).toBeLessThanOrEqual(
          errors - Number(problem.severity === 'error'),
        );
      }
    }
  });
  await fc.assert(holds, { seed: 3, numRuns: runs(600) });
});

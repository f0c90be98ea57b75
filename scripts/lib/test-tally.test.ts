import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from './project.js';
import { Tally } from './test-tally.js';

it('says what was skipped and what failed, then closes with one count', () => {
  const tally = new Tally();
  tally.addStep('lint', true);
  tally.addStep('types', false);
  const assertionResults = [
    { status: 'passed' },
    { status: 'failed', fullName: 'adds' },
    { status: 'skipped', meta: { skipReason: 'no Python' } },
  ];
  tally.addVitest({ testResults: [{ name: join(root, 'a.test.ts'), assertionResults }] });
  const tests = [
    { status: 'expected', projectName: 'served', annotations: [] },
    { status: 'skipped', projectName: 'desktop', annotations: [{ type: 'skip', description: 'no display' }] },
  ];
  tally.addPlaywright({ suites: [{ specs: [{ tests }], suites: [{ specs: [{ tests }] }] }] });

  expect(tally.lines()).toEqual([
    'Skipped 1 in a.test.ts: no Python',
    'Skipped 2 of the desktop specs: no display',
    'Failed: types',
    'Failed: a.test.ts: adds',
    '3 passed, 2 failed, 3 skipped',
  ]);
});

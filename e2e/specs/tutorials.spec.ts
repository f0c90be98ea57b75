import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import { cliFile, root } from '../../scripts/lib/project.js';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { libraries, NO_LIBRARIES } from '../pages/lamp-plugin';
import { BEDTIME, copyGarden, installInterface, makePorchLight, runUntil } from '../pages/tutorials';

const textOf = (...path: string[]) => readFileSync(join(...path), 'utf8');
const tile = (ui: Designer, name: string) => ui.main.getByRole('status', { name, exact: true });

test('the first tutorial: from nothing to a plugin that runs @full-run', async ({ launch }) => {
  const app = await launch();
  const ui = new Designer(app.page);
  const folder = await makePorchLight(app);

  await test.step('run it', async (step) => {
    step.skip(!libraries, NO_LIBRARIES);
    installInterface(folder);
    await runUntil(ui, 'Dimmer');
    await ui.button('Bedtime').click();
    await expect(tile(ui, 'Brightness')).toHaveText('10%');
    await expect(tile(ui, 'Mood')).toHaveText('Night');
    await expect(app.page.getByRole('log')).toContainText("Set 'Dimmer' Bedtime");
    await ui.button('Stop').click();
  });

  await ui.button('Save').click();
  await expect(ui.saveState).toHaveText('Saved');
  const body = BEDTIME.map((line) => `        ${line}\n`).join('');
  expect(textOf(folder, 'nodes/dimmer_node.py')).toContain(body);
  expect(textOf(root, 'docs/tutorial.md')).toContain(body);

  const zipPath = join(app.scratch, 'profile.zip');
  await app.pick(zipPath, () => ui.button('Export Zip…').click());
  await expect(app.page.getByText(`Exported ${zipPath}`)).toBeVisible();
  const zip = await JSZip.loadAsync(readFileSync(zipPath));
  expect(await zip.file('nls/en_us.txt').async('string')).toContain('= Bedtime\n');
  await ui.button('Upload…').click();
  await ui.button('Use the virtual ISY').click();
  await ui.button('Upload').click();
  await expect(ui.dialog).toContainText('read back unchanged');
});

test('the second tutorial: five faults, found and fixed @full-run', async ({ launch, scratch }) => {
  const [folder, page] = [copyGarden(scratch), textOf(root, 'docs/tutorial-existing-plugin.md')];
  const check = (...flags: string[]) =>
    spawnSync(process.execPath, [cliFile, 'check', folder, ...flags], { encoding: 'utf8' });

  const found = check('--code');
  expect(found.status).toBe(1);
  expect(found.stdout).toContain('1 error, 4 warnings');
  const printed = /```text\n([^`]+)```/.exec(page)[1].trim().split('\n');
  for (const line of printed) expect(found.stdout).toContain(line.replace(/ ?…$/, ''));
  expect(check('--code', '--fix').stdout).toContain('0 errors, 3 warnings');

  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await expect(ui.problems).toContainText('3 warnings');
  await ui.openProblems();
  await expect(ui.button('Give SOILT an editor with unit 4')).toBeVisible();
  await ui.problemList.getByRole('group', { name: 'code-unit-mismatch' }).getByLabel('More fixes').click();
  await ui.page.getByRole('menuitem', { name: 'Use unit 17 in the code, without converting its numbers' }).click();
  for (const fix of ['Change GVO to GV0 in the code', 'Add a handler for QUERY to Valve']) {
    expect(page).toContain(`**${fix}**`);
    await ui.button(fix).click();
  }
  await expect(ui.problems).toContainText('None found');
  await ui.button('Save').click();
  await expect(ui.saveState).toHaveText('Saved');
  expect(check('--code', '--strict').status).toBe(0);

  await test.step('run it', async (step) => {
    step.skip(!libraries, NO_LIBRARIES);
    installInterface(folder);
    await runUntil(ui, 'Roses');
    await ui.choose('Water: Value', '15', '15 minutes');
    await ui.button('Water').click();
    await expect(tile(ui, 'Valve')).toHaveText('Open');
    await expect(tile(ui, 'Time Left')).toContainText('15');
    await expect(tile(ui, 'Soil Temperature')).toHaveText('61°F');
  });
});

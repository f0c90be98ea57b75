import { join } from 'node:path';
import { damaged, SOUND } from '../../shared/checks/testing/faults';
import { status } from '../../shared/checks/testing/many-faults';
import { nodeXml } from '../../shared/testing/profiles';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { textsIn, writeTexts } from '../pages/disk';

const onDisk = (scratch, ...damage) =>
  writeTexts(join(scratch, 'pump'), Object.fromEntries(damaged(...damage).files.map(({ path, text }) => [path, text])));

const lightBulb = (page) => page.locator('.lightBulbWidget, .codicon-gutter-lightbulb').first();

test('problems show in the panel, the navigation and the field, and each place fixes them', async ({
  launch,
  scratch,
}) => {
  const folder = onDisk(
    scratch,
    'editor="FLOW_RATE"',
    'editor="FLOWRATE"',
    'step',
    'setp',
    'init',
    'INIT',
    'Irrigation',
    'Irigation',
  );
  const app = await launch({ path: folder });
  const { page } = app;
  const ui = new Designer(page);
  await expect(ui.nav.getByRole('button', { name: 'Pump 3 problems' })).toBeVisible();

  await app.menu('export-zip');
  await expect(ui.dialog).toContainText('The profile has 1 error');
  await ui.button('Show the first').click();
  await expect(ui.button('Editor of status GV5')).toBeFocused();
  await ui.button(/^Problem: Editor FLOWRATE/).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Use FLOW_RATE' }).click();

  await ui.problemList.getByRole('button', { name: 'Use Irrigation' }).click();
  await ui.problemList.getByRole('button', { name: 'More fixes' }).first().click();
  await page.getByRole('menuitem', { name: 'Fix all 2 of this kind' }).click();
  await expect(ui.diff).toContainText('step="0.5"');
  await ui.button('Apply').click();
  await expect(ui.problems).toContainText('None found');
  await app.menu('save');
  await expect.poll(() => textsIn(folder)).toEqual(SOUND);

  await app.menu('undo');
  await expect(ui.problems).toContainText('2 warnings');
});

test('this screen’s problems come first, and a group’s fix is one step that leaves the others', async ({
  launch,
  scratch,
}) => {
  const sts = ['ST', 'BATLVL'].map((id) => status(id, '_51_0_R_0_100', 'HIDE="T"')).join('');
  const folder = writeTexts(join(scratch, 'outlets'), {
    'nodedef/n.xml': `<nodeDefs>\n${nodeXml({ id: 'a', sts })}\n${nodeXml({ id: 'b', sts })}\n</nodeDefs>`,
    'nls/en_us.txt': 'ND-a-NAME = Outlet\nND-b-NAME = Outlet\n',
  });
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await expect(ui.problems).toHaveText(/2 here\s*4 warnings in the profile/);
  await ui.openProblems();
  const [here, elsewhere] = ['On this screen', 'Elsewhere'].map((name) => ui.problemList.getByRole('group', { name }));
  await expect(here.getByRole('button', { name: /^2 alike Outlet \(a\)/ })).toBeFocused();
  await elsewhere.getByRole('button', { name: /^2 alike/ }).click();
  await expect(elsewhere.getByRole('button', { name: /^Outlet \(b\) › Status nodedef\/n.xml:3/ })).toBeVisible();

  await here.getByRole('button', { name: /all 2/ }).click();
  await ui.button('Apply').click();
  await expect(here).toBeHidden();
  await expect(ui.problemList).toContainText('Outlet (b) › Status');
  await expect(ui.problems).toContainText('2 warnings');
  await app.menu('undo');
  await expect(ui.problems).toContainText('4 warnings');
});

test('a fix that deletes says what, and one that would cause a problem is not offered', async ({ launch, scratch }) => {
  const folder = onDisk(
    scratch,
    'init="ST"',
    'init="30"',
    'R_0_60"',
    'R_0_60" init="5"',
    'nls="IX"',
    'NLS="IX"',
    ' min="0" max="40"',
    '',
  );
  const { page } = await launch({ path: folder });
  const ui = new Designer(page);
  await ui.openProblems();

  const misspelled = ui.problemList.getByRole('group', { name: 'attribute-unknown' });
  await expect(misspelled.getByRole('button', { name: 'Write nls' })).toBeVisible();
  await misspelled.getByRole('button', { name: 'More fixes' }).click();
  await expect(page.getByRole('menuitem', { name: 'Write nls' })).toBeVisible();
  // Removing it would leave the index without its names.
  await expect(page.getByRole('menuitem', { name: 'Remove it' })).toBeHidden();
  await page.keyboard.press('Escape');

  const inits = ui.problemList.getByRole('group', { name: '2 of init-unknown' });
  await inits.getByRole('button', { name: /^2 alike/ }).click();
  await expect(inits.getByRole('button', { name: 'Remove init Deletes init="5"' })).toBeVisible();
  await expect(inits.getByRole('button', { name: /all 2/ })).toBeHidden();
  await inits.getByRole('button', { name: 'Remove init Deletes init="30"' }).click();
  await expect(ui.problems).toContainText('3 warnings');

  await ui.problemList.getByRole('button', { name: 'Set its bounds' }).click();
  await expect(page.getByRole('textbox', { name: /^Min/ })).toBeFocused();
});

test('the source completes, explains, fixes and goes to a definition', async ({ launch, scratch }) => {
  const { page } = await launch({ path: onDisk(scratch, 'init="ST"', 'init="st"') });
  const ui = new Designer(page);
  await ui.goTo('nodedef/n.xml');
  await expect(page.locator('.squiggly-warning')).toHaveCount(1);

  await ui.selectInSource('st" />');
  await page.keyboard.press('ArrowLeft');
  await expect(lightBulb(page)).toBeVisible();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Start from ST');
  await page.keyboard.press('Enter');
  await expect(ui.problems).toContainText('None found');

  await ui.source.getByText('_45_0_R_0_60').hover();
  await expect(page.locator('.monaco-hover').first()).toContainText('R_0_60: from 0 to 60');

  await ui.selectInSource('_45_0_R_0_60');
  await page.keyboard.type('FL');
  await expect(page.locator('.suggest-widget')).toContainText('0–40 cfm');
  await page.keyboard.press('Tab');
  await expect(ui.source).toContainText('<p id="MINS" editor="FLOW_RATE" />');

  await page.keyboard.press('F12');
  await expect(page.getByRole('textbox', { name: 'Source of editor/e.xml' })).toBeFocused();
  await page.keyboard.press('Shift+F12');
  await expect(page.locator('.peekview-widget')).toContainText('References (2)');
});

test('the light bulb shows on a page that is too busy to be idle', async ({ launch, scratch }) => {
  const { page } = await launch({ path: onDisk(scratch, 'init="ST"', 'init="st"') });
  const ui = new Designer(page);
  await page.evaluate(() => void (window.requestIdleCallback = () => 0));
  await ui.goTo('nodedef/n.xml');
  await ui.selectInSource('st" />');
  await page.keyboard.press('ArrowLeft');
  await expect(lightBulb(page)).toBeVisible();
});

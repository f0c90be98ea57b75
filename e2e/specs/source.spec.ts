import { join } from 'node:path';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { copyStarter, textsIn, writeTexts } from '../pages/disk';

test('the form and Monaco stay in step, with one history, and mixed line ends survive', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const original = textsIn(folder)['nodedef/nodedefs.xml'];
  const xml = original.replaceAll('<sts>\n', '<sts>\r\n').replace('<cmds>\n', '<cmds>\r');
  writeTexts(folder, { 'nodedef/nodedefs.xml': xml });
  const app = await launch({ path: folder });
  const { page } = app;
  const ui = new Designer(page);

  await ui.radio('Both').click();
  await page.getByRole('checkbox', { name: 'Hide status ST' }).check();
  await expect(ui.source).toContainText('editor="LEVEL" hide="T"');
  await ui.selectInSource('QUERY');
  await page.keyboard.type('RESET');
  await expect(ui.line("Set 'Dimmer' Reset")).toBeVisible();
  await app.menu('save');
  const edited = xml.replace('"LEVEL"', '"LEVEL" hide="T"').replace('QUERY', 'RESET');
  await expect.poll(() => textsIn(folder)['nodedef/nodedefs.xml']).toBe(edited);

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(ui.button('Id of command QUERY')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByRole('checkbox', { name: 'Hide status ST' })).not.toBeChecked();
  await page.keyboard.press('ControlOrMeta+Y');
  await expect(page.getByRole('checkbox', { name: 'Hide status ST' })).toBeChecked();
});

test('a malformed file opens as source at the fault, and the rest stays usable', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'weather-station');
  const rain = textsIn(folder)['nodedef/rain.xml'];
  writeTexts(folder, { 'nodedef/rain.xml': rain.replace('id="RESET"', 'id=="RESET"') });
  const { page } = await launch({ path: folder });
  const ui = new Designer(page);

  await expect(ui.main.getByRole('heading', { level: 1 })).toHaveText('nodedef/rain.xml');
  await ui.openProblems();
  await expect(ui.problemList).toContainText('The value of id must start with a quote');
  await ui.goTo('Weather Station');
  await ui.type('Label of status GV1', 'Clouds');
  await expect(ui.line("'Weather Station' Clouds is Partly Cloudy")).toBeVisible();

  await ui.problemList.getByRole('button', { name: /must start with a quote/ }).click();
  await expect(page.getByRole('textbox', { name: 'Source of nodedef/rain.xml' })).toBeFocused();
  await page.keyboard.press('Delete');
  await ui.radio(/^Nodes/).click();
  await expect(ui.nav.getByRole('button', { name: 'Rain Gauge' })).toBeVisible();
});

test('asks before unsaved work is discarded', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await ui.type('Name', 'Porch');
  await expect(app.page).toHaveTitle(/^● dimmer/);
  await app.menu('close');
  await ui.dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(ui.field('Name')).toHaveValue('Porch');

  await app.menu('close');
  await ui.dialog.getByRole('button', { name: 'Save', exact: true }).click();
  await app.page.getByRole('region', { name: 'Recent' }).getByRole('button', { name: 'dimmer' }).click();
  await expect(ui.field('Name')).toHaveValue('Porch');

  await app.pick(writeTexts(join(scratch, 'photos'), { 'a.txt': '' }), () => app.menu('open-folder'));
  await expect(app.page.getByRole('alert')).toContainText('is not a profile');
});

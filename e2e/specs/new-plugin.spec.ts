import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { starterFolder } from '../../shared/testing/profiles';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';

test('from the welcome screen to a plugin on the bench', async ({ launch, scratch }) => {
  const app = await launch();
  const ui = new Designer(app.page);
  await ui.button('New Plugin…').click();
  await ui.dialog.getByRole('combobox', { name: 'Profile' }).selectOption('thermostat');
  await ui.type('Plugin’s name', 'Hall "A"');
  await ui.radio('Node.js').click();
  await app.pick(writeTexts(join(scratch, 'taken'), { 'a.txt': '' }), () => ui.button('Choose a folder…').click());
  await expect(ui.dialog.getByRole('alert')).toContainText('already holds a.txt');
  await app.pick(join(scratch, 'hall'), () => ui.button('Choose a folder…').click());
  await expect(ui.dialog).toContainText('npm install');
  await ui.button('Go to the test bench').click();
  await expect(ui.main.getByRole('heading', { level: 1 })).toHaveText('Test bench');
  await expect(ui.button('Code: 2 of 2 node definitions matched')).toBeVisible();
  await expect(ui.problems).toContainText('None found');
  expect(JSON.parse(readFileSync(join(scratch, 'hall/server.json'), 'utf8')).name).toBe('Hall "A"');
});

test('around a saved profile, with its unsaved edits', async ({ launch, scratch }) => {
  const folder = writeTexts(join(scratch, 'lamp'), { 'README.md': 'mine' });
  cpSync(starterFolder('dimmer'), join(folder, 'profile'), { recursive: true });
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await ui.type('Name', 'Porch');
  await ui.goTo('New Plugin');
  await expect(ui.radio('Around this profile')).toBeChecked();
  await ui.button('Create').click();
  await expect(ui.dialog).toContainText('Left as you had it: README.md');
  await ui.button('Close').click();
  await expect(ui.button('Code: 1 of 1 node definition matched')).toBeVisible();
  await expect(ui.saveState).toHaveText('Saved');
  expect(readFileSync(join(folder, 'main.py'), 'utf8')).toContain('"dimmer", "Porch"');
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.js';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { libraries, NO_LIBRARIES, PYTHON_LAMP, runOnPython, writeLamp } from '../pages/lamp-plugin';

test('takes the screenshots of the docs', async ({ launch }) => {
  const app = await launch();
  const ui = new Designer(app.page);
  const take = (name: string) => app.page.screenshot({ path: join(root, 'docs/images', `${name}.png`) });
  await app.setSize(1360, 860);

  await ui.startFrom('Thermostat');
  await ui.field('Label of command BOOST').click();
  await ui.main.getByRole('heading', { level: 1 }).click();
  await app.page.locator('.form').evaluate((form) => form.scrollTo(0, 0));
  await take('designer');

  await ui.button('Program format of BOOST').click();
  await expect(ui.field('Format as written')).toBeVisible();
  await take('program-format');

  await ui.goTo('PRESET');
  await expect(ui.field('Name of value 0')).toBeVisible();
  await take('editor');

  await ui.type('Values', '0-4');
  await ui.type('Name of value 3', 'Party');
  await ui.type('Name of value 4', 'Vacation');
  await ui.goTo('SETPOINT');
  await ui.field('Max').first().fill('85');
  await ui.goTo('Compare');
  await take('compare');

  await ui.goTo('PRESET');
  await ui.type('Name of value 4', '');
  await ui.goTo('MINUTES');
  await ui.act('Actions for editor MINUTES', 'Delete');
  await ui.button('Delete').click();
  await ui.openProblems();
  await ui.problemList.getByRole('button', { name: /Editor MINUTES is/ }).click();
  await ui.button(/^Problem: Editor MINUTES/).click();
  await take('problems');
});

test('takes the screenshot of a running plugin', async ({ launch, scratch }) => {
  test.skip(!libraries, NO_LIBRARIES);
  const app = await launch({ path: writeLamp(scratch, 'lamp.py', PYTHON_LAMP) });
  const ui = new Designer(app.page);
  await app.setSize(1360, 860);
  await runOnPython(app);
  await app.page.getByRole('treeitem', { name: 'Porch' }).click({ timeout: 30_000 });
  for (const name of ['Short poll', 'Brighten', 'On', 'Dim']) await ui.button(name).click();
  await expect(app.page.getByRole('log')).toContainText('the bulb is gone');
  await app.page.screenshot({ path: join(root, 'docs/images/bench.png') });
});

test('draws the app’s icon, which electron-builder needs as a bitmap', async ({ launch }) => {
  const { page } = await launch();
  const url = await page.locator('.welcome img').evaluate(async (icon: HTMLImageElement) => {
    await icon.decode();
    const canvas = Object.assign(document.createElement('canvas'), { width: 1024, height: 1024 });
    canvas.getContext('2d').drawImage(icon, 0, 0, 1024, 1024);
    return canvas.toDataURL();
  });
  writeFileSync(join(root, 'assets/icon.png'), url.split(',')[1], 'base64');
});

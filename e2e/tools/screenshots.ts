import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliFile, root } from '../../scripts/lib/project.js';
import { expect, test, type App } from '../harness';
import { Designer } from '../pages/designer';
import { libraries, NO_LIBRARIES } from '../pages/lamp-plugin';
import { switchTheme } from '../pages/tour';
import { copyGarden, installInterface, makePorchLight, runUntil } from '../pages/tutorials';

const SIZE = [1360, 860] as const;

async function take({ page }: App, name: string) {
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(root, 'docs/images', `${name}.png`), animations: 'disabled' });
}

test('pictures the thermostat', async ({ launch }) => {
  const app = await launch();
  const ui = new Designer(app.page);
  await app.setSize(...SIZE);

  await ui.startFrom('Thermostat');
  await expect(ui.problems).toContainText('None found');
  await ui.main.getByRole('heading', { level: 1 }).click();
  await take(app, 'designer');

  await ui.button('Program format of BOOST').click();
  await expect(ui.field('Format as written')).toBeVisible();
  await take(app, 'program-format');

  await ui.goTo('PRESET');
  await expect(ui.field('Name of value 0')).toBeVisible();
  await take(app, 'editor');

  await ui.type('Values', '0-4');
  await ui.type('Name of value 3', 'Party');
  await ui.type('Name of value 4', 'Vacation');
  await ui.goTo('SETPOINT');
  await ui.field('Max').first().fill('85');
  await ui.goTo('Compare');
  await expect(ui.main).toContainText('Vacation');
  await take(app, 'compare');

  await ui.button('● Edited').click();
  await expect(ui.diff).toContainText('max="85"');
  await switchTheme(app, 'light');
  await take(app, 'changes');
});

test('pictures the second tutorial’s faults', async ({ launch, scratch }) => {
  const folder = copyGarden(scratch);
  execFileSync(process.execPath, [cliFile, 'check', folder, '--fix']);
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await app.setSize(...SIZE);
  await expect(ui.problems).toContainText('3 warnings');
  await ui.openProblems();
  await expect(ui.problemList.locator('.problem-fix')).toHaveCount(3);
  await take(app, 'problems');
});

test('pictures the first tutorial’s plugin as it runs', async ({ launch }) => {
  test.skip(!libraries, NO_LIBRARIES);
  const app = await launch();
  const ui = new Designer(app.page);
  await app.setSize(...SIZE);
  installInterface(await makePorchLight(app));
  await runUntil(ui, 'Dimmer');
  await ui.button('Bedtime').click();
  await expect(ui.main.getByRole('status', { name: 'Mood' })).toHaveText('Night');
  await take(app, 'bench');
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

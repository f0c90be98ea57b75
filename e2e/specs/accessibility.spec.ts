import axe from 'axe-core';
import { isShortRun } from '../../shared/testing/effort';
import { expect, test, type App } from '../harness';
import { switchTheme, tour } from '../pages/tour';

async function findings(app: App, where: string) {
  const { page } = app;
  const found = [];
  await page.evaluate(`window.axe || (() => { ${axe.source} })(); 0`);
  for (const colorScheme of isShortRun ? ['light'] : ['dark', 'light']) {
    await switchTheme(app, colorScheme);
    // Only contrast differs between the two, and it is the slowest to check.
    const options = {
      resultTypes: ['violations'],
      ...(colorScheme === 'dark' && { runOnly: ['color-contrast'] }),
      ...(isShortRun && { rules: { 'color-contrast': { enabled: false } } }),
    };
    const { violations } = await page.evaluate((given) => window.axe.run(given), options);
    for (const { id, nodes } of violations) {
      found.push(...nodes.map(({ html }) => `${where}, ${colorScheme}: ${id} at ${html.slice(0, 120)}`));
    }
  }
  const overflowing = await page.evaluate(() =>
    [...document.querySelectorAll('body, .toolbar, .form, .sidebar-rest, .preview-pane, .dialog-body, .screen-header')]
      .filter((element) => element.scrollWidth > element.clientWidth + 1)
      .map((element) => element.className || element.tagName),
  );
  return [...found, ...overflowing.map((name) => `${where}: ${name} is wider than its place`)];
}

test('no screen or dialog has an axe finding, or outgrows the smallest window @desktop-only', async ({ launch }) => {
  test.setTimeout(600_000);
  const app = await launch();
  await app.setSize(1024, 700);
  const found = [];
  await tour(app, async (name) => void found.push(...(await findings(app, name))));
  expect(found).toEqual([]);
});

test('nor has the served form’s own file picker @served-only', async ({ launch }) => {
  const app = await launch();
  await app.page.getByRole('button', { name: 'Open Folder…' }).click();
  await expect(app.page.getByRole('button', { name: 'Up one folder' })).toBeVisible();
  expect(await findings(app, 'picker')).toEqual([]);
});

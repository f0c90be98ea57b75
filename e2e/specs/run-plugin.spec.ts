import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { textsIn, writeTexts } from '../pages/disk';
import {
  libraries,
  NO_LIBRARIES,
  NODE_LAMP,
  PYTHON_FAN,
  PYTHON_LAMP,
  runOnPython,
  writeLamp,
} from '../pages/lamp-plugin';

test.skip(!libraries, NO_LIBRARIES);

const STARTING = { timeout: 30_000 };

function benchOf(page: Page) {
  const ui = new Designer(page);
  const log = page.getByRole('log');
  /** The newest entry that holds a text. */
  const entry = async (text: string) => {
    await page.getByRole('searchbox', { name: 'Search the timeline' }).fill(text);
    const row = log.getByRole('button').filter({ hasText: text }).last();
    await expect(row).toBeVisible();
    return row;
  };
  return {
    ui,
    log,
    entry,
    phase: page.getByRole('status', { name: 'The plugin' }),
    brightness: ui.main.getByRole('status', { name: 'Brightness' }),
    node: (name: string) => page.getByRole('treeitem', { name }),
    async processId() {
      await ui.button('Short poll').click();
      return Number(/in process (\d+)/.exec(await (await entry('in process')).innerText())[1]);
    },
  };
}

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('runs a Python plugin, drives it, and follows what goes wrong', async ({ launch, scratch }) => {
  test.slow();
  const folder = writeLamp(scratch, 'lamp.py', PYTHON_LAMP);
  const app = await launch({ path: folder });
  const { page } = app;
  const { ui, log, entry, phase, brightness, node, processId } = benchOf(page);
  await ui.goTo('Test bench');
  await expect(phase).toHaveText('Not running');
  await runOnPython(app);

  await test.step('nodes and commands', async () => {
    await expect(node('Porch')).toBeVisible(STARTING);
    await page.getByRole('tree').press('ArrowDown');
    await expect(node('Porch')).toHaveAttribute('aria-level', '2');
    await ui.button('On').click();
    await expect(brightness).toHaveText('Full');
    await entry("If 'Porch' is switched On");
    await log.press('ArrowUp');
    await expect(page.getByRole('group', { name: 'The whole entry' })).toContainText('DON');
    await log.press('Escape');
    await ui.button('Send a query').click();
    await entry('Query porch');
  });

  await test.step('a flag leads to its item, whose new label shows at once', async () => {
    await ui.button('Brighten').click();
    await ui.radio(/^Flags \d/).click();
    await expect(page.getByRole('list', { name: 'Flags' })).toContainText('140 is outside LEVEL');
    await ui.button('Open ST').click();
    await expect(ui.field('Label of status ST')).toBeFocused();
    await ui.type('Label of status ST', 'Brightness now');
    await ui.button(/^Plugin: Running/).click();
    await ui.radio('Nodes 2').click();
    await expect(ui.main.getByRole('status', { name: 'Brightness now' })).toHaveText('140%');
  });

  await test.step('a traceback leads to its line', async () => {
    await ui.button('Dim').click();
    await entry('the bulb is gone');
    const line = PYTHON_LAMP.split('\n').findIndex((text) => text.includes('raise')) + 1;
    await log
      .getByRole('button', { name: `lamp.py:${line}`, exact: true })
      .last()
      .click();
    await expect(page.locator('.active-line-number')).toHaveText(`${line}`);
    await app.menu('back');
  });

  await test.step('configuration', async () => {
    await ui.button('Dismiss the notice hello').click();
    await expect(page.getByRole('group', { name: 'Notices' })).toBeHidden();
    await ui.radio('Configuration').click();
    const help = page.getByRole('region', { name: 'The plugin’s help' });
    await expect(help).toContainText('Give the password of the hub (http://127.0.0.1:1/hub).[The hub]');
    await expect(help.locator('a, img, script')).toHaveCount(0);

    const password = page.getByLabel('Value of password', { exact: true });
    await expect(password).toHaveAttribute('type', 'password');
    await password.fill('hunter2');
    await ui.button('Add a parameter').click();
    await page.keyboard.type('host\n');
    await entry("has keys ['host', 'password']");

    await ui.button('Add to Rooms').click();
    await expect(ui.field('Room name')).toBeFocused();
    await ui.field('Floor').fill('2');
    await page.keyboard.press('Enter');
    await expect(ui.main.getByRole('alert')).toHaveText('Room name is required.');
    await ui.field('Room name').fill('Attic');
    await ui.radio('Nodes 2').click();
    await ui.radio('Configuration (not applied)').click();
    await ui.field('Room name').press('Enter');
    await entry("typed {'rooms': [{'name': 'Attic', 'floor': 2}]}");

    await ui.field('Long poll, in seconds').fill('1');
    await page.keyboard.press('Enter');
    await entry('polled longPoll');
    await ui.field('Long poll, in seconds').fill('0');
    await page.keyboard.press('Enter');
    await entry('long poll off');
  });

  await test.step('the profile that it writes', async () => {
    await ui.button('Discover').click();
    await ui.radio('Its own profile').click();
    await ui.radio('Compare with yours').click();
    await expect(page.getByRole('list', { name: 'Changes' })).toContainText('Darken');
    await ui.radio('Compare the text').click();
    await expect(ui.diff).toContainText('Darken');
    await app.pick(join(scratch, 'copy'), () => ui.button('Save a copy…').click());
    await expect(page.getByText('Saved a copy')).toBeVisible();
    expect(textsIn(join(scratch, 'copy'))['nls/en_us.txt']).toContain('Darken');
    await ui.radio('Nodes 2').click();
    await expect(ui.button('Darken')).toBeVisible();
    expect(textsIn(join(folder, 'profile'))['nls/en_us.txt']).not.toContain('Darken');
    expect(existsSync(join(folder, 'logs'))).toBe(false);
  });

  await test.step('saved code restarts it, and closing the profile stops it', async () => {
    const first = await processId();
    await ui.button('How it runs').click();
    await page.getByRole('checkbox', { name: 'Restart it when its code is saved' }).click();
    await expect(ui.dialog.getByRole('checkbox')).toBeChecked();
    await ui.button('Cancel').click();
    writeTexts(folder, { 'lamp.py': PYTHON_LAMP.replace("'porch', 'Porch'", "'shed', 'Shed'") });
    await expect(node('Shed')).toBeVisible(STARTING);
    await entry("has keys ['host', 'password']");
    expect(isRunning(first)).toBe(false);
    await node('Porch').click();
    await ui.button('Delete…').click();
    await ui.button('Delete').click();
    await expect(node('Porch')).toBeHidden();

    writeTexts(folder, { 'lamp.py': `import lamp_hub\n${PYTHON_LAMP}` });
    await expect(phase).toHaveText('Crashed', STARTING);
    await expect(ui.main.getByRole('alert').locator('.command-line')).toHaveText(/ -m pip install lamp_hub$/);
    writeTexts(folder, { 'lamp.py': PYTHON_LAMP });
    await expect(node('Porch')).toBeVisible(STARTING);

    const second = await processId();
    await app.menu('close');
    await ui.button('Discard changes').click();
    await expect.poll(() => isRunning(second), STARTING).toBe(false);
  });
});

test('asks which file starts it, draws with the JSON that it sends, and shows its crash', async ({
  launch,
  scratch,
}) => {
  const folder = writeTexts(writeLamp(scratch, 'fan.py', PYTHON_FAN), { 'server.json': '{}', 'attic.py': PYTHON_FAN });
  const app = await launch({ path: folder });
  const { page } = app;
  const { ui, phase, node } = benchOf(page);
  await ui.button('Run').click();
  await expect(ui.dialog.getByRole('button', { name: 'Run', exact: true })).toBeDisabled();
  await ui.dialog.getByRole('combobox', { name: 'Entry point' }).selectOption('fan.py');
  await expect(ui.dialog).toContainText('./fan.py');
  await ui.button('Cancel').click();
  await runOnPython(app);
  await expect(node('Attic')).toContainText('Slow', STARTING);

  await ui.button('Jam').click();
  await expect(ui.main.getByRole('alert')).toHaveText('The plugin ended with exit code 3.');
  await expect(phase).toHaveText('Crashed');
  await ui.radio('Its own profile').click();
  await expect(page.getByRole('list', { name: 'Its problems' }).getByRole('listitem')).toHaveText([/Value 2 of SPEED/]);
});

test(
  'runs a Node.js plugin, which a reload or quitting stops',
  { tag: '@both-transports' },
  async ({ launch, scratch }) => {
    test.slow();
    const app = await launch({ path: writeLamp(scratch, 'lamp.js', NODE_LAMP) });
    const { ui, phase, brightness, node, processId } = benchOf(app.page);
    await ui.button('Run').click();
    await expect(ui.dialog).toContainText(/node \.\/lamp\.js/);
    await ui.dialog.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(node('Hall')).toBeVisible(STARTING);
    await ui.button('On').click();
    await expect(brightness).toHaveText('Full');

    const first = await processId();
    await app.page.reload();
    await expect.poll(() => isRunning(first), STARTING).toBe(false);
    await ui.goTo('Test bench');
    await expect(phase).toHaveText('Not running');

    // It was agreed to, so nothing is asked again.
    await app.menu('run-plugin');
    await expect(node('Hall')).toBeVisible(STARTING);
    const second = await processId();
    await app.menu('stop-plugin');
    await expect(phase).toHaveText('Not running', STARTING);
    expect(isRunning(second)).toBe(false);

    await ui.button('Run').click();
    await expect(phase).toHaveText('Running', STARTING);
    const third = await processId();
    if (app.electronApp) await app.electronApp.close();
    else await app.close();
    expect(isRunning(third)).toBe(false);
  },
);

import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { libraries, NO_LIBRARIES, NODE_LAMP, PYTHON_LAMP, runOnPython, writeLamp } from '../pages/lamp-plugin';

const STARTING = { timeout: 30_000 };

test.skip(!libraries, NO_LIBRARIES);

/** A zombie has ended; in a container nothing may collect it. */
const isRunning = (pid: string) =>
  existsSync(`/proc/${pid}/stat`) && !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z');

test('the packed app runs a Python plugin, and stops it', async ({ launch, scratch }) => {
  const app = await launch({ path: writeLamp(scratch, 'lamp.py', PYTHON_LAMP) });
  const ui = new Designer(app.page);
  await runOnPython(app);
  await expect(app.page.getByRole('treeitem', { name: 'Porch' })).toBeVisible(STARTING);
  await app.menu('stop-plugin');
  await expect(app.page.getByRole('status', { name: 'The plugin' })).toHaveText('Not running', STARTING);
  await expect(ui.button('Run')).toBeEnabled();
});

test('a killed app leaves no plugin and no copy, though it cannot act as Node', async ({ launch, scratch }) => {
  const note = `${scratch}/running.json`;
  const stubborn = `${NODE_LAMP}
process.on('SIGTERM', () => {});
const helper = require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 120000)']);
require('fs').writeFileSync(${JSON.stringify(note)}, JSON.stringify([process.cwd(), process.pid, helper.pid]));
`;
  const app = await launch({ path: writeLamp(scratch, 'lamp.js', stubborn) });
  const ui = new Designer(app.page);
  await ui.button('Run').click();
  await ui.dialog.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(app.page.getByRole('treeitem', { name: 'Hall' })).toBeVisible(STARTING);
  await ui.button('On').click();
  await expect(ui.main.getByRole('status', { name: 'Brightness' })).toHaveText('Full');

  const [copy, ...family] = JSON.parse(readFileSync(note, 'utf8'));
  const left = () => [...family.filter(isRunning), ...[dirname(copy)].filter(existsSync)];
  expect(left()).toHaveLength(3);
  await app.kill();
  await expect.poll(left, STARTING).toEqual([]);
});

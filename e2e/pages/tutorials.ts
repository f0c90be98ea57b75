import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.js';
import { expect, type App } from '../harness';
import { Designer } from './designer';
import { libraries } from './lamp-plugin';

// The steps of the two tutorials, which their spec checks and the screenshots picture.

export const BEDTIME = ['self.setDriver("ST", 10)', 'self.setDriver("GV0", 2)'];

/** Stands for the tutorials' `pip install`, so that no test needs PyPI. */
export const installInterface = (folder: string) => symlinkSync(join(libraries, 'venv'), join(folder, '.venv'));

export function copyGarden(scratch: string) {
  const folder = join(scratch, 'garden');
  cpSync(join(root, 'docs/examples/garden'), folder, { recursive: true });
  return folder;
}

/** The first tutorial, up to its Run. */
export async function makePorchLight(app: App) {
  const [ui, { keyboard }, folder] = [new Designer(app.page), app.page, join(app.scratch, 'porch-light')];
  await ui.button('New Plugin…').click();
  await ui.type('Plugin’s name', 'Porch Light');
  await ui.dialog.getByRole('combobox', { name: 'Profile' }).selectOption({ label: 'Example: Dimmer' });
  await expect(ui.radio('Python')).toBeChecked();
  await app.pick(folder, () => ui.button('Choose a folder…').click());
  await expect(ui.dialog).toContainText('.venv/bin/pip install -r requirements.txt');
  await ui.button('Close').click();

  await ui.choose('Add status', 'Mood');
  await ui.choose('Editor of status GV0', '', 'New list of names');
  await expect(ui.field('Name of value 0')).toBeFocused();
  await keyboard.type('Bright\nCosy\nNight');
  await ui.button('Back to Dimmer').click();
  await expect(ui.line("'Dimmer' Mood is Cosy")).toBeVisible();
  await ui.choose('Add accepted command', 'Bedtime');
  await expect(ui.line("Set 'Dimmer' Bedtime")).toBeVisible();

  await expect(ui.problems).toContainText('2 warnings');
  await ui.openProblems();
  await ui.button('Add GV0 to the drivers of DimmerNode').click();
  await ui.button('Add a handler for BEDTIME to DimmerNode').click();
  await expect(ui.problems).toContainText('None found');
  await ui.button('Close the problems').click();

  await ui.act('Actions for command BEDTIME', 'Show in the code');
  await expect(ui.source).toContainText('def cmd_bedtime');
  await ui.selectInSource('pass');
  await keyboard.type(BEDTIME.join('\n'));
  return folder;
}

/** Presses Run, agrees, and waits for a node. */
export async function runUntil(ui: Designer, node: string) {
  await ui.button('Run').click();
  await ui.dialog.getByRole('button', { name: 'Run', exact: true }).click();
  await ui.page.getByRole('treeitem', { name: node }).click({ timeout: 30_000 });
}

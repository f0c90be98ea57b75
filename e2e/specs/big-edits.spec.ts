import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { changedLines, copyStarter, textsIn } from '../pages/disk';

test('deleting shows what depends on a status, and takes its labels along in one step @full-run', async ({
  launch,
  scratch,
}) => {
  const folder = copyStarter(scratch, 'thermostat');
  const before = textsIn(folder);
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await ui.act('Actions for status GV0', 'Delete');
  await expect(ui.dialog).toContainText('Thermostat › Preset › value');
  await ui.button('Delete').click();
  await app.menu('save');
  await expect(ui.saveState).toHaveText('Saved');
  expect(changedLines(before, textsIn(folder))).toEqual([
    '-ST-TSTAT-GV0-NAME = Programm',
    '-ST-TSTAT-GV0-NAME = Preset',
    '-<st id="GV0" editor="PRESET" />',
    '-<p id="" editor="PRESET" init="GV0" />',
    '+<p id="" editor="PRESET" />',
  ]);
  await app.menu('undo');
  await app.menu('save');
  await expect.poll(() => textsIn(folder)).toEqual(before);
});

test('imports a node definition, pastes names, and takes a translation from CSV @full-run', async ({
  launch,
  scratch,
}) => {
  const app = await launch({ path: copyStarter(scratch, 'dimmer') });
  const ui = new Designer(app.page);
  await ui.goTo('Import Node Definition');
  await app.pick(copyStarter(scratch, 'thermostat'), () => ui.button('From a folder…').click());
  await ui.button('Import').click();
  await expect(ui.line("Set 'Thermostat' Boost to 68°F for 30 minutes")).toBeVisible();
  await expect(ui.problems).toContainText('None found');

  await ui.goTo('PRESET');
  await ui.button('Paste a list…').click();
  await ui.dialog.getByRole('textbox').fill('4\tParty\n7\tEco\n');
  await ui.button('Name the values').click();
  await expect(ui.field('Values')).toHaveValue('0-4,7');
  await expect(ui.field('Name of value 7')).toHaveValue('Eco');

  const csv = join(scratch, 'labels.csv');
  await ui.goTo('Labels (NLS)');
  await app.pick(csv, () => ui.button('Export CSV…').click());
  await expect(app.page.getByText(`Exported ${csv}`)).toBeVisible();
  const translated = readFileSync(csv, 'utf8').replace('en_US', 'fr_FR').replace(',Dimmer\r', ',Variateur à LED\r');
  writeFileSync(csv, translated, 'utf16le');
  await app.pick(csv, () => ui.button('Import CSV…').click());
  await ui.button(/^Import \d+ texts$/).click();
  await expect(ui.field('ND-dimmer-NAME in fr_FR')).toHaveValue('Variateur à LED');

  // Windows-1251, under a heading that names no language.
  writeFileSync(csv, 'key;Mine\r\nND-dimmer-NAME;\xd1\xe2\xe5\xf2\r\n', 'latin1');
  await app.pick(csv, () => ui.button('Import CSV…').click());
  await expect(ui.dialog.getByRole('alert')).toContainText('Choose a language');
  await ui.dialog.getByRole('combobox', { name: 'Read column B as' }).click();
  await ui.search('Russian');
  await expect(ui.diff).toContainText('ND-dimmer-NAME = \\u0421');
  await ui.button('Import 1 text').click();
  await expect(ui.field('ND-dimmer-NAME in ru_RU')).toHaveValue('Свет');
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CELLAR_PLUGIN } from '../../shared/plugin/testing/cellar';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { changedLines, copyStarter, textsIn, writeTexts } from '../pages/disk';

test('Changes shows the profile and the code, and reverts single hunks to the byte', async ({ launch, scratch }) => {
  // Mixed line ends, and none at the end.
  const code = `${CELLAR_PLUGIN['nodes/cooler.py'].replaceAll('\n', '\r\n')}\n# The end`;
  const plugin = writeTexts(join(scratch, 'cellar'), { ...CELLAR_PLUGIN, 'nodes/cooler.py': code });
  const labels = join(plugin, 'profile/nls/en_us.txt');
  const app = await launch({ path: plugin });
  const { page } = app;
  const { keyboard } = page;
  const ui = new Designer(page);
  const files = page.getByRole('listbox', { name: 'Changed files' });
  const marks = (kind = '') => page.locator(`.change-mark${kind}`);

  await ui.type('Label of status ST', 'Warmth');
  await expect(ui.button(/^Code: /)).toBeVisible();
  await ui.goTo('nodes/cooler.py');
  await ui.selectInSource('degrees');
  await keyboard.type('heat');
  await ui.selectInSource('self.target');
  await keyboard.press('ControlOrMeta+Shift+K');
  await ui.selectInSource('The end');
  await keyboard.type('The end\n# More');
  for (const kind of ['.modified', '.deleted-below', '.added']) await expect(marks(kind)).toHaveCount(1);

  await ui.button('● Edited').click();
  await expect(files.getByRole('option')).toHaveText(['en_us.txt nls +1 −1', 'cooler.py nodes +2 −2']);
  await expect(ui.main.getByRole('status')).toHaveText('1 of 3');
  await ui.button('Revert change 2').click();
  await expect(ui.main.getByRole('status')).toHaveText('2 of 2');
  await app.menu('undo');
  await expect(ui.main.getByRole('status')).toHaveText('2 of 3');

  // By keyboard alone.
  await ui.button('Next change').press('Enter');
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(ui.main.getByRole('status')).toHaveText('2 of 2');
  await keyboard.press('Enter');
  await expect(files.getByRole('option').last()).toHaveText('cooler.py nodes +1 −1');
  await files.press('ArrowUp');
  await expect(ui.diff).toContainText('Warmth');
  await ui.button('Revert file').press('Enter');

  await expect(ui.diff).toContainText('reading.heat');
  await ui.main.getByRole('button', { name: 'nodes/cooler.py', exact: true }).click();
  await expect(marks()).toHaveCount(1);
  await app.menu('save');
  await expect(marks()).toHaveCount(0);
  expect(readFileSync(join(plugin, 'nodes/cooler.py'), 'utf8')).toBe(code.replace('degrees', 'heat'));
  expect(readFileSync(labels, 'utf8')).toBe(CELLAR_PLUGIN['profile/nls/en_us.txt']);

  await ui.goTo('View: Changes');
  await expect(ui.main).toContainText('No unsaved changes');
});

test('Changes reverts a new file and an encoding, and serves a new profile @full-run', async ({ launch, scratch }) => {
  const folder = writeTexts(copyStarter(scratch, 'dimmer'), {
    'nls/de_de.txt': '\ufeffND-dimmer-NAME = Lampe\n',
  });
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await ui.goTo('Add Language');
  await ui.field('Language and country').fill('fr_FR');
  await ui.dialog.getByRole('checkbox').check();
  await ui.button('Add').click();
  await ui.goTo('nls/de_de.txt');
  await ui.button('Convert to UTF-8').click();

  await app.menu('view-changes');
  await expect(ui.main).toContainText('The encoding changes from UTF-8 with BOM to UTF-8. The text is the same.');
  await ui.button('Revert change').click();
  await expect(ui.main.getByRole('region', { name: 'Diff of nls/fr_fr.txt' })).toContainText('new');
  await ui.button('Revert change').click();
  await expect(ui.saveState).toHaveText('Saved');

  await app.menu('new');
  await expect(ui.saveState).toHaveText('Not saved yet');
  await app.menu('view-changes');
  await expect(ui.main).toContainText('This profile has not been saved');
  await ui.type('Version', '2.0.0');
  await expect(ui.diff).toContainText('2.0.0');
  await ui.button('Revert change').click();
  await expect(ui.field('Version')).toHaveValue('1.0.0');
});

test('a bulk edit shows its diff first, and is one step @full-run', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'thermostat');
  const english = textsIn(folder)['nls/en_us.txt'];
  writeTexts(folder, {
    'nls/en_us.txt': `${english.replace('PRESET-NAME = ', '$&Set ')}CMD-TSTAT-CLIMD-NAME = Set Mode\n`,
  });
  const before = textsIn(folder);
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await ui.goTo('Program lines');
  await ui.radio(/^Stutters/).click();
  const acceptAll = ui.button('Accept 2 suggestions');

  await acceptAll.click();
  await expect(ui.diff).toContainText('PGM-CMD-');
  await app.page.keyboard.press('Escape');
  await expect(ui.dialog).toBeHidden();
  await expect(ui.saveState).toHaveText('Saved');

  await acceptAll.click();
  await expect(ui.button('Apply')).toBeFocused();
  await app.page.keyboard.press('Enter');
  await expect(ui.radio('Stutters 0')).toBeChecked();
  await app.menu('save');
  await expect(ui.saveState).toHaveText('Saved');
  expect(changedLines(before, textsIn(folder))).toEqual(
    expect.arrayContaining([
      '+PGM-CMD-TSTAT-CLIMD-FMT = //Mode/Mode ${v}/',
      '+PGM-CMD-TSTAT-PRESET-FMT = //Preset/Preset ${v}/',
    ]),
  );
  await app.menu('undo');
  await expect(ui.radio('Stutters 2')).toBeChecked();

  await ui.goTo('Labels (NLS)');
  const first = ui.main.getByRole('textbox', { name: / in en_US$/ }).first();
  await ui.paste(first, 'Pasted\n'.repeat(16));
  await expect(ui.diff).toContainText('Pasted');
  await ui.button('Apply').click();
  await expect(first).toHaveValue('Pasted');
});

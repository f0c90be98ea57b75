import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { starterFolder } from '../../shared/testing/profiles';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { textsIn, writeTexts } from '../pages/disk';

test('shows what an edit breaks, in the upload too, and bumps both versions @full-run', async ({ launch, scratch }) => {
  const serverJson = '{\r\n\t"name" : "x", "nested": {"profile_version": "9"},\r\n\t"profile_version" : "1.0.0"\r\n}';
  const plugin = writeTexts(join(scratch, 'plugin'), { 'server.json': serverJson });
  writeTexts(join(plugin, 'profile'), textsIn(starterFolder('thermostat')));
  const app = await launch({ path: plugin });
  const ui = new Designer(app.page);
  await ui.button('Upload…').click();
  await ui.button('Use the virtual ISY').click();
  await ui.button('Upload').click();
  await ui.button('Done').click();

  await ui.goTo('PRESET');
  await ui.type('Name of value 1', 'Sleep');
  await ui.type('Name of value 2', 'Away');
  await ui.button('Upload…').click();
  await expect(ui.dialog).toContainText('1 breaking change');
  await ui.button('Close').click();

  await ui.goTo('Compare');
  await expect(ui.main.getByRole('deletion')).toHaveText("'Thermostat' Preset is Away");
  await expect(ui.main.getByRole('insertion')).toHaveText("'Thermostat' Preset is Sleep");
  await ui.radio('Text').click();
  await expect(ui.diff).toContainText('IX_PRESET-1 = Sleep');

  await ui.button('Bump to 1.0.1').click();
  expect(readFileSync(join(plugin, 'server.json'), 'utf8')).toBe(serverJson);
  await app.menu('save');
  await expect(ui.saveState).toHaveText('Saved');
  expect([textsIn(plugin)['version.txt'], readFileSync(join(plugin, 'server.json'), 'utf8')]).toEqual([
    '1.0.1\n',
    serverJson.replace('1.0.0', '1.0.1'),
  ]);

  await ui.radio('For users').click();
  await ui.act('Compare with: What is saved', 'A controller’s slot…');
  await ui.dialog.getByRole('button', { name: 'Compare' }).click();
  await expect(ui.main).toContainText('“Away” from 1 to 2');
});

test('a scene link goes out to JSON and comes back; the matching code shows @full-run', async ({ launch, scratch }) => {
  const app = await launch();
  const { page } = app;
  const ui = new Designer(page);
  await ui.startFrom('Dimmer');
  await ui.choose('Add scene link', 'Direct');
  await page.getByRole('checkbox', { name: 'Controls DIRECT' }).check();
  await ui.type('Protocol of link DIRECT', 'ACME');

  const json = join(scratch, 'dimmer.json');
  await ui.goTo('Export JSON');
  await expect(ui.dialog).toContainText('JSON cannot carry 2 names and icons for device models');
  await app.pick(json, () => ui.button('Export').click());
  await expect(page.getByText(`Exported ${json}`)).toBeVisible();
  expect(JSON.parse(readFileSync(json, 'utf8')).linkdefs).toEqual([{ id: 'DIRECT', protocol: 'ACME', name: 'Direct' }]);

  await ui.goTo('Import JSON');
  await app.pick(json, () => ui.button('Discard changes').click());
  await expect(ui.button(/^File: /)).toHaveText('dimmer');
  await expect(page.getByRole('checkbox', { name: 'Controls DIRECT' })).toBeChecked();

  await ui.radio('Code').click();
  await expect(ui.main).toContainText('class DimmerNode(udi_interface.Node)');
  await ui.radio('Node.js').click();
  await expect(ui.main).toContainText('const fadeValue = parameter(message, "FADE", Number)');
});

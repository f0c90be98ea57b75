import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { textsIn } from '../pages/disk';

test('builds a thermostat from nothing, exports it and uploads it @both-transports', async ({ launch, scratch }) => {
  const app = await launch();
  const { page } = app;
  const ui = new Designer(page);

  await test.step('a node with statuses', async () => {
    await ui.button('New Profile').click();
    await ui.choose('Add node definition', 'Hall Thermostat');
    await ui.choose('Icon', 'thermostat');
    await ui.choose('Add status', 'temperature');
    await expect(ui.field('Label of status CLITEMP')).toBeFocused();
    await page.keyboard.type('Room');
    await expect(ui.line("'Hall Thermostat' Room is 72.5°F")).toBeVisible();

    await ui.choose('Add status', 'heat setpoint');
    await ui.choose('Editor of status CLISPH', 'Setpoint', 'New number editor');
    await ui.choose('Unit', 'celsius');
    await ui.type('Min', '5');
    await ui.type('Max', '30');
    await ui.type('Decimals', '1');
    await ui.type('Step', '0.5');
    await ui.button('Back to Hall Thermostat').click();

    await ui.choose('Add status', 'Preset');
    await ui.choose('Editor of status GV0', '', 'New list of names');
    await expect(ui.field('Name of value 0')).toBeFocused();
    await page.keyboard.type('Home\nAway');
    await ui.button('Add value').click();
    await page.keyboard.type('Früh & <spät>');
    await ui.button('Back to Hall Thermostat').click();
    await expect(ui.line("'Hall Thermostat' Preset is Away")).toBeVisible();
  });

  await test.step('commands and a program line', async () => {
    await ui.choose('Add accepted command', 'CLISPH');
    await expect(ui.line("Set 'Hall Thermostat' Heat Setpoint 20.0°C")).toBeVisible();
    await ui.choose('Add accepted command', 'Boost');
    await ui.button('Add parameter to BOOST').click();
    await ui.choose('Editor of command BOOST', 'SETPOINT');
    await ui.choose('Starting status of parameter (unnamed) of BOOST', 'CLISPH');
    await ui.act('Actions for command BOOST', 'Add a parameter');
    await expect(ui.field('Id of parameter P2 of BOOST')).toBeFocused();
    await page.keyboard.type('MINS');
    await page.keyboard.press('Tab');
    await page.keyboard.type('Duration');
    await ui.choose('Editor of parameter MINS', '_45_0_R_0_60');
    await page.getByRole('checkbox', { name: 'Optional parameter MINS of BOOST' }).check();
    await expect(ui.line("Set 'Hall Thermostat' Boost 20.0°C 30 minutes")).toBeVisible();

    await ui.button('Program format of BOOST').click();
    await ui.type('When given: P1', '${c} to ');
    await ui.button(/^Insert \$\{v\}/).click();
    await ui.type('When given: MINS', ' for ${v}');
    await expect(ui.line("Set 'Hall Thermostat' Boost to 20.0°C for 30 minutes")).toBeVisible();
    await expect(ui.field('Format as written')).toHaveValue('/P1/${c}/${c} to ${v}/ /MINS// for ${v}/');
    await expect(page.getByRole('row', { name: 'without Duration' })).toContainText(/Boost to 20.0°C$/);
  });

  const folder = join(scratch, 'hall');
  await app.pick(folder, () => app.menu('save'));
  await expect(ui.saveState).toHaveText('Saved');
  const saved = textsIn(folder);
  expect(saved['nls/en_us.txt']).toContain('IX_PRESET-2 = Fr\\u00FCh & <sp\\u00E4t>\n');
  expect(saved['editor/editors.xml']).toContain('<range uom="4" min="5" max="30" prec="1" step="0.5" />');

  await test.step('export', async () => {
    const zipPath = join(scratch, 'hall.zip');
    await app.pick(zipPath, () => app.menu('export-zip'));
    await expect(page.getByText(`Exported ${zipPath}`)).toBeVisible();
    const zip = await JSZip.loadAsync(readFileSync(zipPath));
    for (const [path, text] of Object.entries(saved)) expect(await zip.file(path).async('string')).toBe(text);
  });

  await test.step('upload', async () => {
    await ui.button('Upload…').click();
    await ui.button('Use the virtual ISY').click();
    await ui.button('Upload').click();
    await expect(ui.dialog).toContainText('Uploaded 3 files to slot 1, and read back unchanged');
    await ui.button('Done').click();
    await ui.goTo('Test bench');
    const [url, login] = await Promise.all(['url', 'login'].map((id) => page.getByTestId(`virtual-${id}`).innerText()));
    for (const path of ['nodedef/nodedefs.xml', 'editor/editors.xml', 'nls/en_us.txt']) {
      const reply = await fetch(new URL(`/rest/profiles/ns/1/download/${path}`, url), {
        headers: { Authorization: `Basic ${btoa(login)}` },
      });
      expect(Buffer.from(await reply.arrayBuffer())).toEqual(readFileSync(join(folder, path)));
    }
  });
});

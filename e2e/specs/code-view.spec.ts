import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CELLAR_PLUGIN } from '../../shared/plugin/testing/cellar';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';

const COOLER = 'nodes/cooler.py';

test('renames and units reach the code as one step, and typing is never interrupted', async ({ launch, scratch }) => {
  const original = CELLAR_PLUGIN[COOLER].replaceAll('\n', '\r\n');
  const folder = writeTexts(join(scratch, 'cellar'), { ...CELLAR_PLUGIN, [COOLER]: original });
  const app = await launch({ path: folder });
  const { page } = app;
  const ui = new Designer(page);
  const offer = page.getByRole('region', { name: 'Edits for the code' });
  await expect(ui.button('Code: 1 of 2 node definitions matched')).toBeVisible();

  await ui.type('Id', 'chiller');
  await expect(offer).toBeHidden();
  await page.keyboard.press('Tab');
  await expect(offer.locator('ins')).toHaveText(["'chiller'"]);
  await expect(ui.field('NLS scope')).toBeFocused();
  await ui.choose('Id of status GV1', 'GV7');
  await expect(offer.locator('ins')).toHaveText(["'chiller'", "'GV7'", "'GV7'", "'GV7'"]);
  await expect(offer.getByRole('list', { name: 'What could not be worked out' })).toContainText('reading.extra');

  await app.menu('review-code');
  await expect(ui.button('Apply 4 edits')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(offer).toContainText(/The edits are made.*reading\.extra/);
  await ui.button('Undo').click();
  await expect(ui.button('Apply 4 edits')).toBeVisible();
  await ui.button('Undo').click();
  await ui.button('Apply 1 edit').click();
  await expect(offer).toBeHidden();

  await ui.goTo('TEMP editor');
  await ui.choose('Unit', 'celsius');
  await ui.button('Apply 2 edits').click();
  await expect(offer).toContainText('The edits are made');
  await app.menu('save');
  await expect
    .poll(() => readFileSync(join(folder, COOLER), 'utf8'))
    .toBe(original.replace("'cooler'", "'chiller'").replaceAll('17', '4'));
  for (let step = 0; step < 2; step++) await ui.button('Undo').click();
  await expect(offer).toBeHidden();
});

test('a chain of renames is not offered again after Redo, and an edit that was left can be taken', async ({
  launch,
  scratch,
}) => {
  const nodeDefs = 'profile/nodedef/nodedefs.xml';
  const loop = "for key in ('ST', 'GV1'):\n            self.setDriver(key, reading[key])";
  const original = CELLAR_PLUGIN[COOLER].replace(
    "'uom': 25},",
    "$&\n        {'driver': 'GV2', 'value': 0, 'uom': 25},",
  ).replace('self.setDriver(reading.extra, 1)', loop);
  const folder = writeTexts(join(scratch, 'cellar'), {
    ...CELLAR_PLUGIN,
    [COOLER]: original,
    [nodeDefs]: CELLAR_PLUGIN[nodeDefs].replace('</sts>', '<st id="GV2" editor="MODE" /></sts>'),
  });
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  const offer = app.page.getByRole('region', { name: 'Edits for the code' });
  await expect(ui.button('Code: 1 of 2 node definitions matched')).toBeVisible();

  await ui.choose('Id of status GV2', 'GV3');
  await ui.choose('Id of status GV1', 'GV2');
  await expect(ui.button('Apply 4 edits')).toBeVisible();
  await expect(offer.getByRole('list', { name: 'What could not be worked out' })).toContainText(
    /GV1 is also used as a key.*reading\[key\]/,
  );
  await offer.getByRole('checkbox', { name: "Change it to 'GV2'" }).check();
  await ui.button('Apply 5 edits').click();
  await expect(offer).toBeHidden();
  await ui.button('Undo').click();
  await expect(ui.button('Apply 4 edits')).toBeVisible();
  await ui.button('Redo').click();
  await expect(offer).toBeHidden();

  // A later offer shows that the first is gone for good, and holds only its own change.
  await app.menu('save');
  await expect
    .poll(() => readFileSync(join(folder, COOLER), 'utf8'))
    .toBe(original.replace('GV2', 'GV3').replaceAll('GV1', 'GV2'));
  await ui.choose('Id of status GV3', 'GV8');
  await expect(offer.locator('ins')).toHaveText(["'GV8'"]);
});

test(
  'renames that are made before the code has arrived are followed too',
  { tag: '@served-only' },
  async ({ launch, scratch }) => {
    const { page } = await launch({ path: writeTexts(join(scratch, 'cellar'), CELLAR_PLUGIN) });
    const ui = new Designer(page);
    await expect(ui.button(/^Code: /)).toBeVisible();
    const held = [];
    await page.route('**', (route) => {
      const request = route.request();
      return /code-offer.*\.js|readPlugin/.test(request.url() + request.postData())
        ? held.push(route)
        : route.continue();
    });
    await page.reload();

    await ui.type('Id', 'chiller');
    await page.keyboard.press('Tab');
    await ui.type('Id', 'fridge');
    await page.keyboard.press('Tab');
    await expect.poll(() => held.length).toBeGreaterThan(0);
    await expect(ui.button(/^Code: /)).toBeHidden();
    await page.unroute('**');
    await expect(page.getByRole('region', { name: 'Edits for the code' }).locator('ins')).toHaveText(["'fridge'"]);
  },
);

test('from the form to the class and back, with its problems, and a class for a node without one', async ({
  launch,
  scratch,
}) => {
  const folder = writeTexts(join(scratch, 'cellar'), CELLAR_PLUGIN);
  const app = await launch({ path: folder });
  const { page } = app;
  const ui = new Designer(page);

  await ui.button(/^Problem: .*FLUSH/).click();
  await ui.button(/^Show in the code/).click();
  await expect(ui.source).toContainText('class Cooler');
  await expect(page.locator('.squiggly-warning')).toHaveCount(1);
  await ui.button('Show Cooler › Flush (FLUSH) in the form').click();

  await ui.act('Actions for status GV1', 'Show in the code');
  await ui.source.getByText("'GV1'").first().hover();
  const hover = page.locator('.monaco-hover:not(.hidden)').first();
  await expect(hover).toContainText('“Mode *now* <b>”, status GV1 of cooler');
  await expect(hover).toContainText('0 Idle and 1 Cooling');
  const [word, box] = [await ui.source.getByText("'GV1'").first().boundingBox(), await hover.boundingBox()];
  expect(Math.abs(box.x - word.x)).toBeLessThan(word.width);
  await page.keyboard.press('F12');
  await expect(ui.button('Id of status GV1')).toBeFocused();

  // The class stays on the screen although its id matches nothing for a while.
  await ui.radio('Code').click();
  await ui.selectInSource("'cooler'");
  await page.keyboard.type("'cool'");
  await expect(ui.button(/^Code: 0 of 2 node definitions matched/)).toBeVisible();
  await expect(ui.source).toContainText("id = 'cool'");
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(ui.button('Code: 1 of 2 node definitions matched')).toBeVisible();

  await ui.nav.getByRole('button', { name: /^Door/ }).click();
  await ui.button('Generate into a file…').click();
  await ui.field('File').fill('../door.py');
  await page.keyboard.press('Enter');
  await expect(ui.dialog.getByRole('alert')).toContainText('in the plugin’s folder');
  await ui.field('File').fill('nodes/door.py');
  await page.keyboard.press('Enter');
  await expect(ui.source).toContainText('class DoorNode');
  await ui.radio('Files').click();
  await expect(ui.nav.getByRole('button', { name: /^nodes\/door\.py/ })).toBeVisible();
  expect(existsSync(join(folder, 'nodes/door.py'))).toBe(false);
  await app.menu('save');
  await expect.poll(() => existsSync(join(folder, 'nodes/door.py'))).toBe(true);
});

test('a group of the code’s problems is fixed in one step, and undo scrolls to it', async ({ launch, scratch }) => {
  const nodeDefs = 'profile/nodedef/nodedefs.xml';
  const folder = writeTexts(join(scratch, 'cellar'), {
    ...CELLAR_PLUGIN,
    [COOLER]: CELLAR_PLUGIN[COOLER].replace('    def chill', `${'    # More.\n'.repeat(150)}\n$&`),
    [nodeDefs]: CELLAR_PLUGIN[nodeDefs].replace('<cmd id="FLUSH" />', '$&<cmd id="DON" /><cmd id="DOF" />'),
  });
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await ui.radio('Code').click();
  await expect(ui.source).toContainText('class Cooler');
  await ui.openProblems();
  const group = ui.problemList.getByRole('group', { name: '3 of code-command-unhandled' });
  await group.getByRole('button', { name: /^3 alike/ }).click();
  await ui.button('Fix all 3 as shown').click();
  await ui.button('Apply').click();
  await expect(app.page.getByText('Fixed 3 problems.')).toBeVisible();
  await expect(ui.source).not.toContainText('commands');

  await ui.button('Undo').click();
  await expect(ui.source).toContainText("commands = {'CHILL': chill}");
  await expect(group).toBeVisible();
  await expect(ui.saveState).toHaveText('Saved');
});

test('a file that the plugin overwrites says so, and leads to the line', async ({ launch, scratch }) => {
  const writing = "open('profile/nodedef/nodedefs.xml', 'w')";
  const main = `${CELLAR_PLUGIN['cellar.py']}${writing}\n`;
  const app = await launch({ path: writeTexts(join(scratch, 'cellar'), { ...CELLAR_PLUGIN, 'cellar.py': main }) });
  const ui = new Designer(app.page);
  await expect(ui.main.getByRole('note')).toContainText(
    'writes nodedef/nodedefs.xml, so edits to it will be overwritten',
  );
  await ui.button('cellar.py, line 6').click();
  await expect(ui.source).toContainText(writing);
});

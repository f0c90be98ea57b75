import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { changedLines, copyStarter, textsIn } from '../pages/disk';

test('a shared label changes for one node unless the author says all', async ({ launch }) => {
  const ui = new Designer((await launch()).page);
  await ui.startFrom('Thermostat');
  await ui.type('Label of status ST', 'Hall');
  await expect(ui.main).toContainText('ST-TSTAT-ST-NAME');
  await expect(ui.main).toContainText('Shared with Room Sensor');
  await ui.goTo('Room Sensor');
  await expect(ui.field('Label of status ST')).toHaveValue('Temperature');

  await ui.button('Undo').click();
  await ui.type('Label of status ST', 'Air');
  await ui.radio('Change all 2').click();
  await ui.goTo('Room Sensor');
  await expect(ui.field('Label of status ST')).toHaveValue('Air');
});

test('reorders, duplicates and deletes; an id that clashes is refused', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const before = textsIn(folder);
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  const ids = app.page.getByRole('combobox', { name: /^Id of status/ });

  await ui.button('Select or move status ERR').dragTo(ui.button('Select or move status ST'));
  await expect(ids).toHaveText(['ERR', 'ST', 'RR']);
  await app.page.keyboard.press('Alt+ArrowDown');
  await expect(ids).toHaveText(['ST', 'ERR', 'RR']);
  await app.menu('undo');
  await expect(ids).toHaveText(['ERR', 'ST', 'RR']);
  await expect(ui.button('Select or move status ERR')).toBeFocused();
  await app.menu('redo');
  await expect(ids).toHaveText(['ST', 'ERR', 'RR']);
  await expect(ui.button('Select or move status ERR')).toBeFocused();
  await ui.act('Actions for status RR', 'Duplicate');
  await expect(ui.field('Label of status GV0')).toBeFocused();
  await ui.choose('Id of status GV0', 'SLOW');
  await ui.goTo('FADE');
  await ui.type('Id', 'LEVEL');
  await expect(ui.main.getByRole('alert')).toHaveText('Another editor is called LEVEL.');
  await app.page.keyboard.press('Escape');
  await expect(ui.field('Id')).toHaveValue('FADE');

  await app.menu('save');
  await expect
    .poll(() => changedLines(before, textsIn(folder)))
    .toEqual(['+ST-DIMMER-SLOW-NAME = Fade Time', '+<st id="SLOW" editor="FADE" />']);
});

test('an encoded id and the form follow each other', async ({ launch }) => {
  const { page } = await launch();
  const ui = new Designer(page);
  await ui.startFrom('Thermostat');
  await ui.goTo('PRESET');
  await expect(ui.field('Encoded id')).toHaveValue('_25_0_S_F_N_IX_PRESET');
  await ui.button('Pick values on a grid').click();
  await page.getByRole('group', { name: 'Values as a grid' }).getByRole('button', { name: '33', exact: true }).click();
  await expect(ui.field('Encoded id')).toHaveValue('_25_0_S_F_2_N_IX_PRESET');
  await ui.type('Values', '0-3,99');
  await expect(ui.main).toContainText('masks hold only the values 0 to 63, not 99');

  await ui.type('Encoded id', '_17_2_R_m5_10');
  await expect(ui.field('Min')).toHaveValue('-5');
  await ui.type('Encoded id', '_17_1_S_FF00FF00_03E_N_IXN');
  await expect(ui.field('Values')).toHaveValue('8-15,24-31,33-37');

  await ui.button('Use it in 2 places').click();
  await expect(ui.main.getByRole('heading', { level: 1 })).toHaveText('_17_1_S_FF00FF00_03E_N_IXN');
  await ui.type('Values', '1-2');
  await expect(ui.main.getByRole('heading', { level: 1 })).toHaveText('_17_0_S_6_N_IXN');
  await ui.button('Make it a named editor').click();
  await expect(ui.field('Id')).toHaveValue('PRESET');
  await expect(ui.preview.getByRole('region', { name: 'Used by' }).getByRole('listitem')).toHaveCount(2);
});

test('the preview’s controls work, and it takes a node’s nls key', async ({ launch }) => {
  const { page } = await launch();
  const ui = new Designer(page);
  await ui.startFrom('Dimmer');
  await ui.choose('On: Value', 'Full');
  await ui.button('On').click();
  await expect(ui.button(/^Sample value of Brightness:/)).toHaveText('Full');
  await ui.button('Off').click();
  await ui.radio('is not').click();
  await expect(ui.line("'Dimmer' Brightness is not Off")).toBeVisible();
  await expect(ui.line("'Dimmer' is not switched On")).toBeVisible();
  await page.getByRole('checkbox', { name: 'Give On: Fade' }).uncheck();
  await ui.button('Sample node: Dimmer').click();
  await page.getByLabel('Node’s nls key').fill('PLUG');
  await page.keyboard.press('Enter');
  await expect(ui.line("Set 'Plug-in Dimmer' to Full")).toBeVisible();
  await expect(ui.saveState).toHaveText('Not saved yet');
});

test('the format editor points at the character that is wrong', async ({ launch }) => {
  const ui = new Designer((await launch()).page);
  await ui.startFrom('Thermostat');
  await ui.button('Program format of BOOST').click();
  await ui.type('Format as written', '/TEMP//${v}/ x');
  await expect(ui.main.getByRole('alert')).toHaveText('At character 14: a group must start with “/”, not “x”.');
  await ui.type('Format as written', ';TEMP;;$<vo>/$<uom>;');
  await expect(ui.page.getByRole('status', { name: 'Program line' })).toHaveText("Set 'Thermostat' 68/°F");
});

test('adds a language and fills in what is missing', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await ui.act('Language: en_US', 'Add a language…');
  await ui.type('Language and country', 'fr-fr\n');
  await ui.radio(/^Missing/).click();
  await app.page.getByRole('searchbox', { name: 'Search the labels' }).fill('brightness');
  await ui.type('ST-DIMMER-ST-NAME in fr_FR', 'Luminosité');
  await ui.act('Language: en_US', 'fr_FR');
  await expect(ui.button(/^Sample value of Luminosité:/)).toBeVisible();
  await app.menu('save');
  await expect.poll(() => textsIn(folder)['nls/fr_fr.txt']).toContain('ST-DIMMER-ST-NAME = Luminosit\\u00E9\n');
});

test('the palette keeps its labels when the chosen language is undone', async ({ launch }) => {
  const app = await launch();
  const ui = new Designer(app.page);
  await ui.startFrom('Thermostat');
  await ui.act('Language: en_US', 'Add a language…');
  await ui.type('Language and country', 'fr-fr\n');
  await ui.act('Language: en_US', 'fr_FR');
  await ui.button('Undo').click();
  await expect(ui.button('Language: en_US')).toBeVisible();
  await app.menu('go-to');
  await expect(app.page.getByRole('option', { name: /^Room Sensor node definition/ })).toBeVisible();
});

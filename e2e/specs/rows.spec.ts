import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { changedLines, copyStarter, textsIn } from '../pages/disk';

const handle = (ui: Designer, row: string) => ui.button(`Select or move ${row}`);
const barOf = (ui: Designer) => ui.page.getByRole('region', { name: 'Selected rows' });
const statusIds = (ui: Designer) => ui.page.getByRole('combobox', { name: /^Id of status/ });

test('several rows are selected, then moved, hidden, given an editor and deleted', async ({ launch, scratch }) => {
  const app = await launch({ path: copyStarter(scratch, 'dimmer') });
  const ui = new Designer(app.page);
  const { keyboard } = app.page;
  await ui.field('Label of status ERR').click();
  for (const key of ['Shift+Tab', 'Shift+Tab', 'Shift+ArrowUp']) await keyboard.press(key);
  await expect(barOf(ui)).toContainText('2 selected');
  await keyboard.press('Alt+ArrowUp');
  await expect(statusIds(ui)).toHaveText(['RR', 'ERR', 'ST']);
  await expect(handle(ui, 'status RR')).toBeFocused();
  await handle(ui, 'status RR').dragTo(handle(ui, 'status ST'));
  await expect(statusIds(ui)).toHaveText(['ST', 'RR', 'ERR']);

  await ui.field('Label of status ST').click({ modifiers: ['ControlOrMeta'] });
  await expect(barOf(ui)).toContainText('3 selected');
  await ui.button('Hide').click();
  await expect(app.page.getByRole('checkbox', { name: /^Hide status/, checked: true })).toHaveCount(3);
  await ui.choose('Editor…', 'FADE');
  await expect(app.page.getByRole('combobox', { name: /^Editor of status/ })).toHaveText([/^FADE/, /^FADE/, /^FADE/]);
  await ui.button('Delete').click();
  await expect(ui.dialog).toContainText('Delete 3 rows?');
  await ui.dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(statusIds(ui)).toHaveCount(0);
  for (let step = 0; step < 5; step++) await ui.button('Undo').click();
  await expect(ui.button('Undo')).toBeDisabled();
  await expect(statusIds(ui)).toHaveText(['ST', 'RR', 'ERR']);
});

test('rows travel by the clipboard to another profile, and text stays text', async ({ launch, scratch }) => {
  const app = await launch({ path: copyStarter(scratch, 'dimmer') });
  const ui = new Designer(app.page);
  const { keyboard } = app.page;
  await handle(ui, 'status ST').click();
  await handle(ui, 'status RR').click({ modifiers: ['Shift'] });
  await ui.field('Label of status RR').click();
  for (const key of ['A', 'C', 'V', 'V']) await keyboard.press(`ControlOrMeta+${key}`);
  await expect(ui.field('Label of status RR')).toHaveValue('Fade TimeFade Time');
  await ui.button('Undo').click();
  await handle(ui, 'status RR').focus();
  await keyboard.press('ControlOrMeta+C');
  await expect(app.page.getByText('Copied 2 statuses.')).toBeVisible();

  await app.pick(copyStarter(scratch, 'thermostat'), () => app.menu('open-folder'));
  await ui.field('Label of status GV0').click();
  await keyboard.press('ControlOrMeta+V');
  await expect(barOf(ui)).toContainText('Status ST is called GV1 here.');
  await expect(ui.field('Label of status GV1')).toHaveValue('Brightness');
  await ui.choose('Move to…', 'Room Sensor');
  await expect(ui.main.getByRole('heading', { level: 1 })).toHaveText('Room Sensor');
  await expect(ui.field('Label of status RR')).toHaveValue('Fade Time');
  await expect(barOf(ui)).toContainText('2 selected');
});

test('a lone parameter shares its command’s row; a link’s are edited in the form', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'thermostat');
  const before = textsIn(folder);
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  const row = app.page.getByRole('row').filter({ has: ui.field('Label of command CLISPH') });
  await expect(row.getByRole('combobox', { name: 'Editor of command CLISPH' })).toBeVisible();
  await ui.act('Actions for command CLISPH', 'Add a parameter');
  await ui.button('Name it P1').click();
  await expect(ui.field('Id of parameter P2 of CLISPH')).toBeFocused();
  await expect(ui.field('Label of parameter P1 of CLISPH')).toHaveValue('Heat Setpoint');
  await ui.button('Undo').click();

  await ui.choose('Add scene link', 'Direct');
  await ui.button('Add parameter to link DIRECT').click();
  await app.page.keyboard.type('OL');
  await ui.type('Label of parameter OL of link DIRECT', 'On Level');
  await ui.choose('Editor of parameter OL of link DIRECT', '_51_0_R_0_100');
  await ui.type('Starting value of parameter OL of link DIRECT', '80');
  await app.menu('save');
  await expect
    .poll(() => changedLines(before, textsIn(folder)).filter((line) => /OL|<init/.test(line)))
    .toEqual([
      '+CMDP-_51_0_R_0_100-OL-NAME = On Level',
      '+<p id="OL" editor="_51_0_R_0_100">',
      '+<init val="80" uom="51" />',
    ]);
});

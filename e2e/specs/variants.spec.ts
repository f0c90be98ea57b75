import { join } from 'node:path';
import { CELLAR_PLUGIN } from '../../shared/plugin/testing/cellar';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';

test('makes a °C variant, and keeps the two in step from one table', async ({ launch }) => {
  const { page } = await launch();
  const ui = new Designer(page);
  const cell = (id: string, node: string) => ui.button(new RegExp(`^status ${id} in ${node}:`));
  const act = async (id: string, node: string, action: string) => {
    await cell(id, node).click();
    await page.getByRole('menuitem', { name: action }).click();
  };
  await ui.startFrom('Thermostat');
  await ui.act('Actions for node definition thermostat', 'Compare with…');
  await ui.dialog.getByRole('checkbox', { name: /Room Sensor/ }).check();
  await ui.button('Compare 2').click();
  await expect(cell('CLIMD', 'room_sensor')).toHaveText('Missing');

  await ui.goTo('Room Sensor');
  await ui.choose('Add status', 'DEWPT');
  await ui.act('Actions for node definition room_sensor', 'Make a variant…');
  await expect(ui.dialog).toContainText('-40–60 °C');
  await ui.dialog.getByRole('textbox', { name: 'Id' }).fill('thermostat');
  await ui.button('Make the variant').click();
  await expect(ui.dialog.getByRole('alert')).toContainText('thermostat');
  await ui.dialog.getByRole('textbox', { name: 'Id' }).fill('room_c');
  await ui.button('Make the variant').click();
  await expect(ui.main).toContainText('2 variants, in step');

  await ui.choose('Add status to all', 'Frost point');
  await expect(ui.field('Label of status GV0 in all')).toHaveValue('Frost point');
  await expect(cell('GV0', 'room_sensor')).toBeFocused();
  await act('GV0', 'room_sensor', 'Change the editor…');
  await ui.search('_17_0_R_14_50');
  await expect(cell('GV0', 'room_c')).toHaveText('-10–10 °C');

  await act('GV0', 'room_sensor', 'Change the editor…');
  await ui.search('_17_0_R_0_30');
  await expect(ui.dialog).toContainText('As a temperature, 0–30 °F becomes -18 to -1 °C');
  await ui.button('Difference').click();
  await expect(cell('GV0', 'room_c')).toHaveText('0–17 °C');
  await ui.button('Undo').click();

  await ui.type('Label of status GV0 in all', 'Frost');
  await expect(ui.main).toContainText('in step');
  await expect(ui.field('Label of status GV0 in all')).toHaveValue('Frost');

  await act('GV0', 'room_c', 'Remove here');
  await expect(ui.main).toContainText('1 row differs');
  await act('GV0', 'room_sensor', 'Make all like this one');
  await ui.button('Apply').click();
  await expect(ui.main).toContainText('in step');
  await ui.button('Undo').click();
  await act('GV0', 'room_c', 'Add here');
  await expect(cell('GV0', 'room_c')).toHaveText('-10–10 °C');
  await act('GV0', 'room_c', 'Remove from all');
  await expect(cell('GV0', 'room_sensor')).toBeHidden();
  await ui.button('Undo').click();
  await expect(cell('GV0', 'room_sensor')).toHaveText('14–50 °F');
  await cell('GV0', 'room_sensor').press('ArrowRight');
  await expect(cell('GV0', 'room_c')).toBeFocused();
});

test('a removal from the table first shows the code that depends on it', async ({ launch, scratch }) => {
  const { page } = await launch({ path: writeTexts(join(scratch, 'cellar'), CELLAR_PLUGIN) });
  const ui = new Designer(page);
  await expect(ui.button('Code: 1 of 2 node definitions matched')).toBeVisible();
  await ui.act('Actions for node definition cooler', 'Compare with…');
  await ui.dialog.getByRole('checkbox', { name: /Door/ }).check();
  await ui.button('Compare 2').click();
  await ui.act('status GV1 in cooler: Idle, Cooling', 'Remove here');
  await expect(ui.dialog).toContainText("self.setDriver('GV1', reading.mode)");
  await ui.button('Delete').click();
  await expect(ui.main).toContainText('3 rows differ');
});

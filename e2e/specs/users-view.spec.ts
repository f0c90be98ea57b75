import { expect, test } from '../harness';
import { Designer } from '../pages/designer';

test('tries values, builds lines, and cures a label as users see it', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const ui = new Designer(page);
  const nodePage = ui.main.getByRole('region', { name: 'The node’s page' });
  const builder = ui.main.getByRole('region', { name: 'Build a program line' });
  const built = builder.getByRole('status', { name: 'Program line' });
  const lines = ui.main.getByRole('group', { name: 'Program lines' });
  await ui.startFrom('Thermostat');
  await ui.field('Label of command BOOST').click();
  await ui.radio('As users see it').click();

  await test.step('an action, with its optional parameter left out', async () => {
    await expect(built).toHaveText("Set 'Thermostat' Boost to 68°F for 30 minutes");
    await builder.getByRole('combobox', { name: 'Boost: Temperature' }).click();
    await ui.search('80');
    await builder.getByRole('checkbox', { name: 'Give Boost: Duration' }).uncheck();
    await expect(built).toHaveText("Set 'Thermostat' Boost to 80°F");
    await nodePage.getByRole('button', { name: 'Boost', exact: true }).click();
    await expect(nodePage.getByRole('button', { name: 'Sample value of Heat Setpoint: 80°F' })).toBeVisible();
  });

  await test.step('a tile shows what was reported, and a line pads it', async () => {
    await nodePage.getByRole('button', { name: /^Sample value of Temperature/ }).click();
    await page.getByRole('spinbutton', { name: 'Sample value' }).fill('62');
    await page.keyboard.press('Enter');
    await expect(nodePage.getByRole('button', { name: /^Sample value of Temperature/ })).toHaveText('62°F');
    await builder.getByRole('radio', { name: '>', exact: true }).click();
    await expect(built).toHaveText("'Thermostat' Temperature > 62.0°F");
  });

  await test.step('a control, and the lines by keyboard', async () => {
    await ui.radio('Control').click();
    await ui.radio('is not switched').click();
    await expect(built).toHaveText("'Thermostat' is not switched Filter Due");
    await lines.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await expect(built).toHaveText("Set 'Thermostat' Heat Setpoint 80°F");
  });

  await test.step('a label that makes two lines alike is marked, and cured in one undo step', async () => {
    await nodePage.getByRole('term').getByRole('button', { name: 'Edit the label Cool Setpoint' }).click();
    await expect(ui.field('Label')).toBeFocused();
    await page.keyboard.type('Heat Setpoint\n');
    await expect(lines.getByText('Reads the same')).toHaveCount(2);
    await expect(builder).toContainText('Users cannot tell it from CLISPH');
    await builder.getByRole('button', { name: 'Edit the label' }).click();
    await expect(ui.field('Label')).toBeFocused();
    await page.keyboard.type('Cool to\n');
    await expect(built).toHaveText("'Thermostat' Cool to is not 76°F");
    await expect(lines.getByText('Reads the same')).toHaveCount(0);
    await app.menu('undo');
    await expect(built).toHaveText("'Thermostat' Heat Setpoint is not 76°F");
  });
});

test('the side preview shows a long label whole, and keeps it in view', async ({ launch }) => {
  const app = await launch();
  const ui = new Designer(app.page);
  await app.setSize(1024, 700);
  await ui.startFrom('Thermostat');
  const label = 'Ask the thermostat for all of its present values';
  await ui.type('Label of command QUERY', label);
  const button = ui.preview.getByRole('button', { name: label, exact: true });
  await expect(button).toBeInViewport({ ratio: 0.95 });
  expect(await button.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  await expect(ui.line(`Set 'Thermostat' ${label}`)).toBeInViewport({ ratio: 0.95 });
});

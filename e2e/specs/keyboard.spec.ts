import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { copyStarter, textsIn, writeTexts } from '../pages/disk';

test('from the welcome screen to an uploaded sensor, by keyboard alone', async ({ launch }) => {
  const { page } = await launch();
  const ui = new Designer(page);
  const { keyboard } = page;
  /** Tabs to a control, which must be near. */
  const tabTo = async (target, key = 'Tab') => {
    await expect(target).toBeVisible();
    await expect(page.locator('body *:focus')).toHaveCount(1);
    for (
      let count = 0;
      count < 20 && !(await target.evaluate((element) => element === document.activeElement));
      count++
    )
      await keyboard.press(key);
    await expect(target).toBeFocused();
  };
  const press = async (name, key?) => (await tabTo(ui.button(name), key), keyboard.press('Enter'));
  const choose = async (picker, query) => {
    await press(picker);
    await expect(page.locator('.search-list input')).toBeFocused();
    await keyboard.type(`${query}\n`);
  };

  await press('New Profile');
  await tabTo(ui.main.getByRole('button', { name: 'Add node definition' }));
  await keyboard.press('Enter');
  await keyboard.type('Leak Sensor\n');
  await choose('Add status', 'Wetness');
  await press('Editor of status GV0');
  await expect(page.locator('.search-list input')).toBeFocused();
  for (const key of ['PageUp', 'ArrowDown', 'Enter']) await keyboard.press(key);
  await expect(ui.field('Name of value 0')).toBeFocused();
  await keyboard.type('Dry\nDamp\nFlooded');
  await press('Back to Leak Sensor', 'Shift+Tab');

  await choose('Add accepted command', 'Snooze');
  await press('Add parameter to SNOOZE');
  await choose('Editor of command SNOOZE', '_45_0_R_0_60');
  await press('Actions for command SNOOZE');
  await expect(page.getByRole('menuitem', { name: 'Add a parameter' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(ui.field('Id of parameter P2 of SNOOZE')).toBeFocused();
  await keyboard.type('VOLUME');
  await keyboard.press('Tab');
  await keyboard.type('Volume');
  await choose('Editor of parameter VOLUME', '_51_0_R_0_100');
  await press('Program format of SNOOZE', 'Shift+Tab');
  await tabTo(ui.field('When given: P1'));
  await keyboard.type('${c} for ${v}');
  await tabTo(ui.field('When given: VOLUME'));
  await keyboard.type(' at ${v}');
  await expect(ui.line("Set 'Leak Sensor' Snooze for 30 minutes at 75%")).toBeVisible();
  await expect(ui.line("'Leak Sensor' Wetness is Damp")).toBeVisible();
  await expect(ui.problems).toContainText('None found');

  await keyboard.press('ControlOrMeta+U');
  await press('Use the virtual ISY');
  await expect(ui.button('Upload')).toBeEnabled();
  await press('Upload');
  await expect(ui.dialog).toContainText('read back unchanged');
});

test('typing replaces a selected fault, and Escape then Tab leaves the source', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const sound = textsIn(folder);
  writeTexts(folder, { 'nodedef/nodedefs.xml': sound['nodedef/nodedefs.xml'].replace('</sts>', '</st>') });
  const app = await launch({ path: folder });
  const source = app.page.getByRole('textbox', { name: 'Source of nodedef/nodedefs.xml' });
  await expect(source).toBeFocused();
  await app.page.keyboard.type('</sts>');
  await app.page.keyboard.press('Escape');
  await app.page.keyboard.press('Tab');
  await expect(source).not.toBeFocused();
  await app.menu('save');
  await expect.poll(() => textsIn(folder)).toEqual(sound);
});

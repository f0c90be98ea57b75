import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { copyStarter } from '../pages/disk';

test('labels are edited like a spreadsheet, and the lines that they spoil are cured', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'thermostat');
  const spares = Array.from({ length: 100 }, (_, index) => `SPARE-${index} = Spare\n`);
  appendFileSync(join(folder, 'nls/en_us.txt'), spares.join(''));
  const { page } = await launch({ path: folder });
  const ui = new Designer(page);
  const { keyboard } = page;
  const texts = ui.main.getByRole('textbox', { name: / in en_US$/ });
  const search = page.getByRole('searchbox', { name: 'Search the labels' });
  await ui.goTo('Labels (NLS)');

  // The last row has yet to be drawn.
  await search.press('ArrowDown');
  await expect(texts.first()).toBeFocused();
  await keyboard.press('ControlOrMeta+ArrowDown');
  await expect(ui.field('SPARE-99 in en_US')).toBeFocused();

  await search.fill('TSTAT NAME');
  await search.press('ArrowDown');
  const second = await texts.nth(1).inputValue();
  await keyboard.type('Hall\n');
  await expect(texts.first()).toHaveValue('Hall');
  await expect(texts.nth(1)).toBeFocused();
  await keyboard.press('ArrowLeft');
  await keyboard.press('ArrowLeft');
  await expect(ui.main.getByRole('textbox', { name: /^Key / }).nth(1)).toBeFocused();

  const paste = () => ui.paste(texts.first(), 'Level Level\r\nOther\r\n');
  await paste();
  await expect(texts.nth(1)).toHaveValue('Other');
  await ui.button('Undo').click();
  await expect(texts.nth(1)).toHaveValue(second);
  await expect(texts.first()).toHaveValue('Hall');
  await paste();

  await search.fill('');
  await ui.button('Find and replace…').click();
  await ui.field('Find').fill('Other');
  await ui.field('Replace with').fill('Set Scene');
  await expect(ui.dialog.locator('ins').first()).toHaveText('Set Scene');
  await ui.button('Change 1 text').click();

  await ui.goTo('Program lines');
  await ui.radio('Stutters 2').click();
  await expect(ui.main).toContainText("Set 'Thermostat' Set Scene Away");
  await ui.button("Accept Set 'Thermostat' Scene Away").click();
  await expect(ui.radio('Stutters 1')).toBeChecked();
  await expect(ui.main.getByRole('button', { name: /Level Level/ })).toBeFocused();
  await ui.button('Undo').click();
  await expect(ui.radio('Stutters 2')).toBeChecked();

  await ui.button('Edit the label').click();
  await expect(ui.main.locator(':focus')).toHaveValue('Level Level');
  await ui.main.locator(':focus').fill('Level');
  await page.getByRole('button', { name: /^Back/ }).first().click();
  await expect(ui.radio('Stutters 1')).toBeChecked();
});

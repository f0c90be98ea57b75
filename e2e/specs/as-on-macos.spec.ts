import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { copyStarter } from '../pages/disk';

test('opens what the Dock hands over, and Cmd+Z undoes where it is pressed @desktop-only', async ({
  launch,
  scratch,
}) => {
  const { page, electronApp } = await launch();
  const ui = new Designer(page);
  await page.addInitScript(() => Object.defineProperty(navigator, 'userAgent', { value: 'Macintosh Chrome' }));
  await page.reload();
  await expect(page.getByRole('heading').first()).toBeVisible();
  await electronApp.evaluate(
    ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
    copyStarter(scratch, 'dimmer'),
  );
  await expect(ui.field('Name')).toHaveValue('Dimmer');
  await ui.field('Name').fill('Lamp');

  await page.keyboard.press('Meta+K');
  const search = ui.dialog.locator('input');
  await search.pressSequentially('x');
  await page.keyboard.press('Meta+Z');
  await expect(search).toHaveValue('');
  await page.keyboard.press('Escape');
  await expect(ui.field('Name')).toHaveValue('Lamp');
  await ui.field('Name').press('Meta+Z');
  await expect(ui.field('Name')).toHaveValue('Dimmer');
});

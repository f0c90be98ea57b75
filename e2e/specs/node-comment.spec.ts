import { join } from 'node:path';
import { CELLAR_PLUGIN } from '../../shared/plugin/testing/cellar';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';

const COOLER = 'nodes/cooler.py';

test('a class with a computed id is chosen in the Code view, and is then checked', async ({ launch, scratch }) => {
  const computed = CELLAR_PLUGIN[COOLER].replace("id = 'cooler'", 'id = __name__.split(".").pop()');
  const { page } = await launch({
    path: writeTexts(join(scratch, 'cellar'), { ...CELLAR_PLUGIN, [COOLER]: computed }),
  });
  const ui = new Designer(page);
  await expect(ui.button(/^Code: 0 of 2 node definitions matched/)).toBeVisible();

  await ui.radio('Code').click();
  await ui.button('Choose its class').click();
  await page.getByRole('option', { name: /^Cooler/ }).click();
  await expect(ui.source).toContainText('# isy-profile-node cooler');
  await expect(ui.button(/^Code: 1 of 2 node definitions matched/)).toBeVisible();
  await expect(page.locator('.squiggly-warning')).toHaveCount(1);
});

import { join } from 'node:path';
import { commitAll } from '../../electron/services/testing/git';
import { starterFolder } from '../../shared/testing/profiles';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { textsIn, writeTexts } from '../pages/disk';

test('compares with the last commit and the tags, and copies a reference', async ({ launch, scratch }) => {
  const [plugin, texts] = [join(scratch, 'plugin'), textsIn(starterFolder('thermostat'))];
  const gone = { 'nodedef/old.xml': '<nodeDefs><nodeDef id="boiler"/></nodeDefs>' };
  writeTexts(join(plugin, 'profile'), { ...texts, ...gone });
  commitAll(plugin, 'v1.0');
  writeTexts(join(plugin, 'profile'), { 'nodedef/old.xml': '<nodeDefs/>' });
  commitAll(plugin, 'v1.1', 'v1.2', 'v1.3', 'v1.9', 'v1.10');
  const app = await launch({ path: plugin });
  const { page } = app;
  const ui = new Designer(page);

  await ui.goTo('Compare');
  await ui.button('Compare with: What is saved').click();
  await expect(page.getByRole('menuitem', { name: /^Tag/ }).first()).toContainText('v1.10');
  await page.getByRole('menuitem', { name: 'Another tag…' }).click();
  await ui.dialog.getByRole('option', { name: /v1\.0/ }).click();
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('boiler');
  await ui.button('Compare with: Tag v1.0').click();
  await page.getByRole('menuitem', { name: 'The last commit' }).click();
  await expect(ui.button(/^Compare with: Commit/)).toBeVisible();
  await expect(ui.main).not.toContainText('boiler');

  await page.evaluate(() => {
    navigator.clipboard.writeText = async (text) => void Object.assign(window, { copied: text });
  });
  await ui.goTo('Copy Reference for Users');
  await expect.poll(() => page.evaluate('window.copied')).toMatch(/^# plugin\n[^]*\| Status \| Values \|/);
});

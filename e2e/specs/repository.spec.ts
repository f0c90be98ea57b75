import { join } from 'node:path';
import { commitAll, git } from '../../electron/services/testing/git';
import { CELLAR_PLUGIN } from '../../shared/plugin/testing/cellar';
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

test('finds any recent commit, and compares the code too @full-run', async ({ launch, scratch }) => {
  const plugin = writeTexts(join(scratch, 'cellar'), {
    ...CELLAR_PLUGIN,
    '.gitignore': 'keys.py\n',
    'old.py': 'a = 1\n',
  });
  commitAll(plugin);
  git(plugin, ['commit', '--allow-empty', '-m', 'Read the temperature']);
  const hash = git(plugin, ['rev-parse', 'HEAD']).slice(0, 7);
  git(plugin, ['branch', 'stable']);
  git(plugin, ['rm', 'old.py']);
  writeTexts(plugin, {
    'nodes/cooler.py': CELLAR_PLUGIN['nodes/cooler.py'].replace('degrees', 'heat'),
    'keys.py': 'KEY = 1\n',
  });
  commitAll(plugin);
  const app = await launch({ path: plugin });
  const ui = new Designer(app.page);
  const files = app.page.getByRole('listbox', { name: 'Changed files' }).getByRole('option');

  await ui.goTo('Compare');
  await ui.radio('Text').click();
  await ui.act('Compare with: What is saved', 'Another commit…');
  const commits = ui.dialog.getByRole('option');
  await expect(commits).toHaveCount(3);
  await ui.dialog.getByRole('combobox').fill(hash);
  await expect(commits).toHaveText([/^Read the temperature \d{4}-\d\d-\d\d/]);
  await ui.search('temperature');
  await expect(files).toHaveText(['cooler.py nodes +1 −1', 'old.py deleted']);
  await expect(ui.diff).toContainText('reading.degrees');
  await expect(ui.main).toContainText(/Not compared.*: keys\.py/);

  await ui.act(`Compare with: Commit ${hash}`, 'Another commit…');
  await ui.search('stable');
  const other = writeTexts(join(scratch, 'other'), CELLAR_PLUGIN);
  await app.pick(other, () => ui.act('Compare with: stable', 'Another folder…'));
  await expect(files).toHaveText(['keys.py new', 'cooler.py nodes +1 −1']);

  const alone = writeTexts(join(scratch, 'alone'), textsIn(join(plugin, 'profile')));
  await app.pick(alone, () => ui.act('Compare with: other', 'Another folder…'));
  await expect(ui.main).toContainText('Only the profile is compared, because alone has no code.');
  await expect(ui.main).toContainText('The files are the same.');
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LAMP, under, unzip, zipOf } from '../../electron/services/testing/samples';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';

test('a stale profile.zip is exported again, and what else it holds goes only when the author says so', async ({
  launch,
  scratch,
}) => {
  const zip = await zipOf({ ...LAMP, 'version.txt': '0.9', 'notes.md': 'Mine' });
  const plugin = writeTexts(join(scratch, 'lamp'), { ...under('profile/', LAMP), 'profile.zip': zip });
  const ui = new Designer((await launch({ path: plugin })).page);
  await ui.openProblems();
  await expect(ui.problemList).toContainText('differs in version.txt');
  await ui.button('Export profile.zip again').click();
  await expect(ui.dialog).toContainText('notes.md');
  await ui.button('Replace it').click();
  await expect(ui.problems).toContainText('None found');
  expect(await unzip(readFileSync(join(plugin, 'profile.zip')))).toEqual(LAMP);
});

test('Export Zip onto the open zip keeps its other entries', async ({ launch, scratch }) => {
  const entries = { ...under('profile/', LAMP), 'main.py': 'pass' };
  const path = join(writeTexts(scratch, { 'plugin.zip': await zipOf(entries) }), 'plugin.zip');
  const app = await launch({ path });
  const ui = new Designer(app.page);
  await ui.type('Label of status ST', 'Glow');
  await app.pick(path, () => app.menu('export-zip'));
  if (app.transport === 'served') await ui.button('Replace').click();
  await expect
    .poll(() => unzip(readFileSync(path)))
    .toEqual({ ...entries, 'profile/nls/en_us.txt': expect.stringContaining('Glow') });
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toJsonProfile } from '../../shared/json/to-json';
import { readProfile } from '../../shared/profile/read-profile';
import { readFolder } from '../../shared/testing/reference';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';

const nodeDef = (id: string, ...statuses: string[]) =>
  `<nodeDef id="${id}"><sts>${statuses.map((each) => `<st id="${each}" editor="LEVEL"/>`).join('')}</sts></nodeDef>`;

const GARDEN = {
  'nodedef/nodedefs.xml': `<nodeDefs>
${nodeDef('hub', 'ST')}
${nodeDef('SoilSensorF', 'CLITEMP', 'CLIHUM')}
${nodeDef('plug', 'GV1')}
${nodeDef('SoilSensorC', 'CLITEMP', 'CLIHUM')}
${nodeDef('strip', 'GV2')}
</nodeDefs>`,
  'editor/editors.xml': '<editors><editor id="LEVEL"><range uom="51" min="0" max="100"/></editor></editors>',
  'nls/en_us.txt': Object.entries({
    hub: 'Hub',
    SoilSensorF: 'Probe',
    SoilSensorC: 'Probe',
    plug: 'Outlet',
    strip: 'Outlet',
  })
    .map(([id, name]) => `ND-${id}-NAME = ${name}\n`)
    .join(''),
};

test('finds its way by sidebar, palette and history', { tag: '@both-transports' }, async ({ launch, scratch }) => {
  const app = await launch({ path: writeTexts(join(scratch, 'garden'), GARDEN) });
  const { page } = app;
  const ui = new Designer(page);
  const [rows, current] = [page.locator('.definitions .nav-link'), page.locator('.definitions [aria-current]')];
  await expect(rows).toHaveText([/^Hub/, /^Probe ×2/, /^SoilSensorF/, /^SoilSensorC/, /^Outlet plug/, /^Outlet strip/]);
  await expect(ui.button('Back')).toBeDisabled();

  await ui.goTo('SoilC');
  await expect(current).toContainText('SoilSensorC');
  const filter = ui.nav.getByRole('searchbox');
  await filter.fill('levl');
  await expect(ui.button('1 in Editors')).toBeVisible();
  await filter.press('Enter');
  await expect(ui.radio('Editors 1')).toBeChecked();
  await expect(current).toContainText('LEVEL');

  await page.keyboard.press(process.platform === 'darwin' ? 'Meta+[' : 'Alt+ArrowLeft');
  await expect(current).toContainText('SoilSensorC');
  const mouse = await page.context().newCDPSession(page);
  const click = async (button: 'back' | 'forward') => {
    for (const type of ['mousePressed', 'mouseReleased'] as const)
      await mouse.send('Input.dispatchMouseEvent', { type, button, x: 600, y: 20, clickCount: 1 });
  };
  await click('back');
  await expect(current).toContainText('Hub');
  await click('forward');
  await expect(current).toContainText('SoilSensorC');
  await ui.button('Forward').click();
  await expect(current).toContainText('LEVEL');
  await app.menu('back');
  await expect(current).toContainText('SoilSensorC');

  await filter.focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(rows).toHaveCount(4);
  await page.keyboard.press('Enter');
  await expect(ui.main.getByRole('heading', { level: 1 })).toContainText('Probe');
  await expect(rows).toHaveCount(6);
});

test('starts on the last profile, or on a JSON file', { tag: '@both-transports' }, async ({ launch, scratch }) => {
  const folder = writeTexts(join(scratch, 'garden'), GARDEN);
  const json = join(scratch, 'shed.json');
  writeFileSync(json, toJsonProfile(readProfile(readFolder(folder))).json);
  for (const [path, name, state] of [
    [folder, 'garden', 'Saved'],
    [undefined, 'garden', 'Saved'],
    [json, 'shed', 'Not saved yet'],
  ]) {
    const app = await launch({ path });
    const ui = new Designer(app.page);
    await expect(ui.button(`File: ${name}`)).toBeVisible();
    await expect(ui.saveState).toHaveText(state);
    await expect(ui.radio('Nodes 5')).toBeVisible();
    await app.close();
  }
});

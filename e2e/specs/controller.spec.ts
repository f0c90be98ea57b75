import { tlsFront } from '../../electron/services/testing/tls-front';
import { VirtualIsy } from '../../electron/services/virtual-isy/virtual-isy';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { copyStarter } from '../pages/disk';

test('trusts a certificate, gets the password right, survives a broken upload, and opens the slot', async ({
  launch,
}) => {
  const isy = new VirtualIsy({ password: 'right' });
  await isy.listen();
  const old = new Map([['nodedef/nodedefs.xml', Buffer.from('<nodeDefs><nodeDef id="old_lamp"/></nodeDefs>')]]);
  isy.slots.get(7).files = old;
  const front = await tlsFront(isy.login.url);
  const app = await launch();
  const { page } = app;
  const ui = new Designer(page);
  await ui.startFrom('Dimmer');
  await ui.button('Upload…').click();

  await ui.button('Add a controller…').click();
  await page.keyboard.type(`${front.url}/rest/config`);
  await ui.dialog.getByLabel('Password', { exact: true }).fill('wrong');
  await page.keyboard.press('Enter');
  await expect(ui.dialog).toContainText(front.sha256);
  expect(front.received).toBe(0);
  await ui.dialog.getByRole('button', { name: 'Trust this certificate' }).click();
  await expect(ui.dialog.getByRole('alert')).toContainText('Wrong user name or password');
  await ui.dialog.getByLabel('Password', { exact: true }).fill('right');
  await page.keyboard.press('Enter');
  await expect(ui.dialog).toContainText('Virtual ISY, firmware 5.0.4');
  await ui.button('Done').click();

  isy.misbehave({ how: { status: 403 }, when: /download/, times: 1 });
  await ui.choose('Slot', 'slot 7');
  await expect(ui.dialog.getByRole('alert')).toContainText('could not be backed up');
  await expect(ui.button('Upload without a backup')).toBeVisible();
  await ui.button('Read the slot again').click();
  await ui.dialog.getByRole('checkbox', { name: 'Replace the profile in slot 7' }).check();
  await expect(ui.dialog.getByRole('list', { name: 'Files' })).toHaveText(/nodedefs.xml changes.*editors.xml new/);
  isy.misbehave({ how: { delayMs: 600_000 }, when: /upload\/editor/, times: 1 });
  await ui.button('Upload').click();
  await expect(ui.dialog).toContainText('editors.xml sending');
  await ui.button('Stop').click();
  await expect(ui.dialog.getByRole('alert')).toContainText('Cancelled. nodedef/nodedefs.xml arrived.');
  await expect(ui.dialog.getByRole('list', { name: 'Files' })).toHaveText(
    /nodedefs.xml sent.*editors.xml failed.*en_us.txt new/,
  );
  await ui.button('Restore the backup').click();
  await expect(ui.dialog).toContainText('Restored 1 file to slot 7');
  expect(isy.slots.get(7).files).toEqual(old);
  await ui.button('Done').click();

  await ui.goTo('Open from Controller');
  await ui.button('Open').click();
  await expect(ui.field('Id')).toHaveValue('old_lamp');

  front.renew();
  await ui.button('Upload…').click();
  await expect(ui.dialog).toContainText('certificate has changed');
  await expect(ui.button('Upload')).toBeDisabled();
  front.close();
  await isy.close();
});

test('each plugin has its own slot, and another’s is replaced only when the author says so', async ({
  launch,
  scratch,
}) => {
  const [thermostat, dimmer] = ['thermostat', 'dimmer'].map((name) => copyStarter(scratch, name));
  const app = await launch({ path: dimmer });
  const ui = new Designer(app.page);
  await ui.button('Upload…').click();
  await ui.button('Use the virtual ISY').click();
  await ui.choose('Slot', 'slot 7');
  await ui.button('Upload').click();
  await ui.button('Done').click();

  await app.pick(thermostat, () => app.menu('open-folder'));
  await expect(ui.field('Id')).toHaveValue('thermostat');
  await ui.button('Upload…').click();
  await expect(ui.button('Slot')).toHaveText(/^1\b/);
  await ui.choose('Slot', 'slot 7');
  await expect(ui.dialog.getByRole('alert')).toContainText('Slot 7 seems to hold another plugin');
  await expect(ui.button('Upload')).toBeDisabled();
  await ui.button('Close').click();

  await app.pick(dimmer, () => app.menu('open-folder'));
  await expect(ui.field('Id')).toHaveValue('dimmer');
  await ui.button('Upload…').click();
  await expect(ui.button('Slot')).toHaveText(/^7\b/);
  await expect(ui.button('Upload')).toBeEnabled();
});

test('turns the example’s lamp on from the bench, and flags what disagrees', async ({ launch }) => {
  const { page } = await launch();
  const ui = new Designer(page);
  await ui.startFrom('Dimmer');
  await ui.radio('REST calls').click();
  await ui.field('Label of command DON').click();
  await expect(ui.preview).toContainText('/nodes/n001_dimmer/cmd/DON/75/51?FADE.uom58=30');

  await ui.goTo('Test bench');
  await ui.button('Start the example').click();
  const lamp = page.getByRole('region', { name: 'Example Lamp' });
  const brightness = lamp.getByRole('status', { name: 'Brightness' });
  await expect(brightness).toHaveText('Off');
  await lamp.getByRole('checkbox', { name: 'Give On: Fade' }).check();
  await lamp.getByRole('button', { name: 'On', exact: true }).click();
  await expect(brightness).toHaveText('Full');
  await expect(page.getByRole('log')).toContainText(
    '/dimmer/nodes/n001_lamp/cmd/DON?FADE.uom58=0.5&requestId=2 · 200 reported success',
  );
  await expect(ui.radio('Flagged 0')).toBeVisible();

  await ui.goTo('LEVEL');
  await ui.type('Values', '0-99');
  await ui.goTo('Test bench');
  await ui.radio('Flagged 1').click();
  await expect(page.getByRole('log')).toContainText('100 is outside LEVEL');
});

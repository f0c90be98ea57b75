import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type App } from '../harness';
import { Designer } from '../pages/designer';
import { copyStarter, textsIn, writeTexts } from '../pages/disk';

const NLS = 'nls/en_us.txt';

function draftsOf({ home }: App) {
  const folder = join(home, 'drafts');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  return names.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
}

test('an edit comes back after the process is killed, and saves where it belongs', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const first = await launch({ path: folder });
  await new Designer(first.page).type('Name', 'Porch');
  await expect.poll(() => draftsOf(first)).toContain('Porch');
  await first.kill();
  writeTexts(folder, { 'version.txt': '7\n' });

  const app = await launch();
  const ui = new Designer(app.page);
  await ui.button('Restore').click();
  await expect(ui.field('Name')).toHaveValue('Porch');
  await expect(ui.field('Version')).toHaveValue('7');
  expect(textsIn(folder)[NLS]).not.toContain('Porch');
  await app.menu('save');
  await expect.poll(() => [textsIn(folder)[NLS].includes('Porch'), draftsOf(app)]).toEqual([true, '']);
});

test('a profile that was never saved comes back too, and a discarded one does not', async ({ launch }) => {
  const first = await launch();
  await new Designer(first.page).button('New Profile').click();
  await new Designer(first.page).choose('Add node definition', 'Kiln');
  await expect.poll(() => draftsOf(first)).toContain('Kiln');
  await first.kill();

  const app = await launch();
  const ui = new Designer(app.page);
  await ui.button('Restore').click();
  await expect(ui.field('Name')).toHaveValue('Kiln');
  await app.menu('close');
  await ui.button('Discard changes').click();
  await expect.poll(() => draftsOf(app)).toBe('');
});

test('a file changed outside reloads, or shows both versions if it was edited here', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const original = textsIn(folder)[NLS];
  const nameOnDisk = (name: string) => writeTexts(folder, { [NLS]: original.replace('= Dimmer', `= ${name}`) });
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await expect(ui.field('Name')).toHaveValue('Dimmer');
  nameOnDisk('Outside');
  await expect(ui.field('Name')).toHaveValue('Outside');
  await expect(ui.saveState).toHaveText('Saved');

  await ui.type('Name', 'Mine');
  nameOnDisk('Theirs');
  await expect(ui.dialog.locator('.editor.original')).toContainText('Theirs');
  await expect(ui.dialog.locator('.editor.modified')).toContainText('Mine');
  await ui.button('Decide when I save').click();
  await app.menu('save');
  await ui.button('Take the disk’s').click();
  await expect(ui.field('Name')).toHaveValue('Theirs');

  await app.menu('undo');
  nameOnDisk('Again');
  await ui.button('Keep mine').click();
  await app.menu('save');
  await expect.poll(() => textsIn(folder)[NLS]).toContain('= Mine\n');
});

test('typing stays with its item when a pull puts others above it', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const [path, xml] = Object.entries(textsIn(folder)).find(([name]) => name.startsWith('nodedef'));
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await ui.type('Label of status ST', 'Porch ');
  const pulled = xml
    .replace('<sts>', '<sts><st id="GV9" editor="_2_0"/>')
    .replace(/<nodeDef /, '<nodeDef id="above"><sts><st id="ST" editor="_2_0"/></sts></nodeDef>$&');
  writeTexts(folder, { [path]: pulled });
  await expect(ui.field('Label of status GV9')).toBeVisible();
  await app.page.keyboard.type('level');
  await expect(ui.field('Label of status ST')).toHaveValue('Porch level');
  await expect(ui.field('Name')).toHaveValue('Dimmer');

  await app.menu('undo');
  await expect(ui.saveState).toHaveText('Saved');
  await expect(ui.field('Name')).toHaveValue('Dimmer');
  await expect(ui.field('Label of status GV9')).toBeVisible();
});

test('a new tab is offered the work of one whose server has gone @served-only', async ({ launch, scratch }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const app = await launch({ path: folder });
  await new Designer(app.page).type('Name', 'Porch');
  await expect.poll(() => draftsOf(app)).toContain('Porch');
  const ui = new Designer(await app.restartServer());
  await ui.button('Restore').click();
  await expect(ui.field('Name')).toHaveValue('Porch');
});

test('a save that fails says why and keeps the edits; a vanished folder is written again', async ({
  launch,
  scratch,
}) => {
  const folder = copyStarter(scratch, 'dimmer');
  const before = textsIn(folder);
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await expect(ui.saveState).toHaveText('Saved');
  rmSync(folder, { recursive: true });
  await expect(app.page.getByRole('alert')).toContainText('is gone from the disk');
  writeTexts(folder, { nls: 'in the way' });
  await app.menu('save');
  await expect(app.page.getByText(/Cannot write .* Your edits are still here/)).toBeVisible();
  rmSync(join(folder, 'nls'));
  await app.menu('save');
  await expect.poll(() => textsIn(folder)).toEqual(before);
});

test('a screen that throws takes neither the app nor the edits', async ({ launch, scratch, pageErrors }) => {
  const folder = copyStarter(scratch, 'dimmer');
  const app = await launch({ path: folder });
  const ui = new Designer(app.page);
  await ui.type('Name', 'Porch');
  // The bench's timeline is the one part that calls this while it draws.
  await app.page.evaluate(() => void delete Intl.DateTimeFormat.prototype.format);
  await ui.goTo('Test bench');
  await ui.button('Start the example').click();
  await expect(ui.main).toContainText('The screen could not be drawn');
  await app.menu('save');
  await expect.poll(() => textsIn(folder)[NLS]).toContain('Porch');
  await ui.goTo('Porch');
  await expect(ui.line("Set 'Porch' Off")).toBeVisible();
  expect(pageErrors.splice(0).join()).toContain('format is not a function');
});

test('a second tab is not offered the first one’s work, and cannot overwrite its save @served-only', async ({
  launch,
  scratch,
}) => {
  const folder = copyStarter(scratch, 'dimmer');
  const app = await launch({ path: folder });
  const first = new Designer(app.page);
  await first.type('Name', 'First');
  await expect.poll(() => draftsOf(app)).toContain('First');
  const second = new Designer(await app.page.context().newPage());
  await second.page.goto(app.page.url());
  await second.type('Name', 'Second');
  await first.button('Save').click();
  await expect(first.saveState).toHaveText('Saved');
  await second.page.keyboard.press('ControlOrMeta+S');
  await expect(second.dialog).toContainText('was changed on disk, and edited here');
  expect(textsIn(folder)[NLS]).toContain('First');
});

test.describe('the window @desktop-only', () => {
  const boundsOf = ({ electronApp }: App) =>
    electronApp.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());

  test('reopens where it was with the last profile, and survives damaged settings', async ({ launch, scratch }) => {
    const first = await launch({ path: copyStarter(scratch, 'dimmer') });
    const bounds = { x: 40, y: 50, width: 1100, height: 780 };
    const settings = join(first.home, 'settings.json');
    await expect(new Designer(first.page).field('Name')).toBeVisible();
    await first.electronApp.evaluate(
      ({ BrowserWindow }, place) => BrowserWindow.getAllWindows()[0].setBounds(place),
      bounds,
    );
    await expect.poll(() => JSON.parse(readFileSync(settings, 'utf8')).window).toMatchObject(bounds);
    await first.close();

    const second = await launch();
    await expect(new Designer(second.page).field('Name')).toHaveValue('Dimmer');
    await expect.poll(() => boundsOf(second)).toEqual(bounds);
    await second.close();

    writeFileSync(settings, '{"cut');
    await expect(new Designer((await launch()).page).button('New Profile')).toBeVisible();
    expect(readdirSync(first.home)).toContainEqual(expect.stringMatching(/^settings\.json\.damaged-/));
  });

  test('opens a folder that is dropped on it', async ({ launch, scratch }) => {
    const { page } = await launch();
    const ui = new Designer(page);
    await expect(ui.button('New Profile')).toBeVisible();
    const input = await page.context().newCDPSession(page);
    const data = { items: [], files: [copyStarter(scratch, 'thermostat')], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await input.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
    await expect(ui.field('Name')).toHaveValue('Thermostat');
  });
});

test(
  'different edits to a file and to a link to it are both saved',
  { tag: '@full-run' },
  async ({ launch, scratch }) => {
    test.skip(process.platform === 'win32', 'making a link takes a privilege on Windows');
    const folder = copyStarter(scratch, 'dimmer');
    const british = 'nls/en_gb.txt';
    symlinkSync('en_us.txt', join(folder, british));
    const app = await launch({ path: folder });
    const ui = new Designer(app.page);
    await ui.type('Name', 'Color lamp');
    await ui.goTo(british);
    await ui.selectInSource('Dimmer');
    await app.page.keyboard.type('Colour');
    await app.menu('save');
    await expect(ui.dialog).toContainText(`${british} is a link to ${NLS}`);
    await ui.button('Make separate files').click();
    await expect
      .poll(() => textsIn(folder))
      .toMatchObject({ [NLS]: expect.stringContaining('Color lamp'), [british]: expect.stringContaining('Colour') });
  },
);

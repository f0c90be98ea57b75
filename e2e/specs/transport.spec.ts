import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type App } from '../harness';

const CLEAN = { title: 'Lamp', hasProfile: true, dirty: false, canUndo: false, canRedo: false };

/** Calls the host from inside the page, past the app's own code. */
function call({ page }: App, method: string, request: object = {}) {
  return page.evaluate(
    async ([name, argument]) => {
      if (window.isyHost) return window.isyHost.call(name, argument);
      const headers = { Authorization: `Bearer ${new URLSearchParams(location.search).get('token')}` };
      const response = await fetch(`/api/${name}`, { method: 'POST', headers, body: JSON.stringify(argument) });
      return (await response.json()).result;
    },
    [method, request],
  );
}

/** Waits for the page's own first report, which would overwrite a test's, and from then on keeps events from it. */
async function takeOverWindow({ page, electronApp }: App) {
  await expect(page.getByRole('button').first()).toBeVisible();
  await electronApp.evaluate(({ BrowserWindow }) => {
    globalThis.sentEvents = [];
    BrowserWindow.getAllWindows()[0].webContents.send = (_channel, event) => globalThis.sentEvents.push(event);
  });
  return () => electronApp.evaluate(() => globalThis.sentEvents);
}

test('the page gets the profile from the command line, also after a reload @both-transports', async ({
  launch,
  scratch,
}) => {
  mkdirSync(join(scratch, 'lamp/nls'), { recursive: true });
  writeFileSync(join(scratch, 'lamp/nls/en_us.txt'), 'UNIT = \xb0C', 'latin1');
  const app = await launch({ path: 'lamp' });
  await app.page.reload();

  const { value } = await call(app, 'start');
  expect(value.initial.value.files).toMatchObject([{ path: 'nls/en_us.txt', text: 'UNIT = °C' }]);
  expect(await call(app, 'open', { grant: scratch })).toMatchObject({ ok: false, code: 'not-allowed' });
});

test('the page has no Node and runs no injected script @both-transports', async ({ launch, pageErrors }) => {
  const { page } = await launch();
  const found = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.injected = true' }));
    return [typeof require, typeof process, typeof window.injected];
  });
  expect(found).toEqual(['undefined', 'undefined', 'undefined']);
  await expect.poll(() => pageErrors.splice(0).join()).toContain('Content Security Policy');
});

test.describe('the window', { tag: '@desktop-only' }, () => {
  test('opens no other window, grants no permission and stays on its page', async ({ launch }) => {
    const { page, electronApp } = await launch();
    expect(await page.evaluate(() => window.open(location.href))).toBeNull();
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');

    await electronApp.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      webContents.on('will-navigate', (event) => (globalThis.prevented = event.defaultPrevented));
    });
    await page.evaluate(() => void (location.href = '/elsewhere.html'));
    await expect.poll(() => electronApp.evaluate(() => globalThis.prevented)).toBe(true);
  });

  test('opens at its usual size and shrinks to its smallest', async ({ launch }) => {
    const { page, setSize } = await launch();
    await expect.poll(() => page.evaluate(() => [innerWidth, innerHeight])).toEqual([1360, 860]);
    await setSize(1024, 700);
  });

  test('has menus and dialogs that answer the page', async ({ launch }) => {
    const app = await launch();
    const events = await takeOverWindow(app);
    await call(app, 'setWindowState', CLEAN);
    await app.menu('save');
    expect(await events()).toEqual([{ type: 'command', command: 'save' }]);

    await app.pick(join(app.scratch, 'out'), async () => {
      const { value } = await call(app, 'pickNative', { purpose: 'export-zip' });
      expect(value.path).toBe(join(app.scratch, 'out.zip'));
    });
  });

  test('asks the page before closing or quitting with unsaved work', async ({ launch }) => {
    const app = await launch();
    const events = await takeOverWindow(app);
    await call(app, 'setWindowState', { ...CLEAN, dirty: true });

    await app.electronApp.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
    await app.electronApp.evaluate(({ app }) => app.quit());
    await expect.poll(events).toEqual([{ type: 'close-requested' }, { type: 'close-requested' }]);

    const closed = app.electronApp.waitForEvent('close');
    await app.page.evaluate(() => void setTimeout(() => window.isyHost.call('closeWindow', {})));
    await closed;
  });
});

import { _electron, expect, type ElectronApplication } from '@playwright/test';
import { desktopFile } from '../../scripts/lib/project.js';
import { ACTION_TIMEOUT_MS, type App, type LaunchContext } from './app';

export async function launchDesktop(
  binary: string,
  { path, scratch, home, env, onError }: LaunchContext,
): Promise<App> {
  const electronApp = await _electron.launch({
    executablePath: binary,
    args: [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), desktopFile, ...(path ? [path] : [])],
    cwd: scratch,
    env,
  });
  const page = await electronApp.firstWindow();
  page.setDefaultTimeout(ACTION_TIMEOUT_MS);
  await page.waitForURL(/^isy-designer:/);
  // The window starts loading before anything can listen, so its errors are collected afterwards as well.
  page.on('pageerror', (error) => onError(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && onError(message.text()));
  for (const error of await page.pageErrors()) onError(error.stack ?? error.message);
  for (const message of await page.consoleMessages()) if (message.type() === 'error') onError(message.text());

  let running = true;
  electronApp.on('close', () => (running = false));

  return {
    page,
    transport: 'desktop',
    scratch,
    home,
    electronApp,

    async pick(picked, action) {
      await answerNextDialog(electronApp, picked);
      await action();
      await expect
        .poll(() => electronApp.evaluate(() => globalThis.dialogAnswered), 'a native dialog opens')
        .toBe(true);
    },

    async menu(command) {
      const click = () =>
        electronApp.evaluate(({ Menu }, id) => {
          const item = Menu.getApplicationMenu()?.getMenuItemById(id);
          const enabled = item?.enabled;
          if (enabled) item.click();
          return enabled;
        }, command);
      await expect.poll(click, `the menu item ${command} is enabled`).toBe(true);
    },

    async setSize(width, height) {
      await electronApp.evaluate(
        ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(size.width, size.height),
        { width, height },
      );
      await expect.poll(() => page.evaluate(() => [innerWidth, innerHeight])).toEqual([width, height]);
    },

    async kill() {
      const closed = electronApp.waitForEvent('close');
      process.kill(await electronApp.evaluate(() => process.pid), 'SIGKILL');
      await closed;
    },

    async close() {
      if (!running) return;
      const closed = electronApp.waitForEvent('close');
      // The process may be gone before it can answer.
      await electronApp.evaluate(({ app }) => void setImmediate(() => app.exit())).catch(() => {});
      await closed;
    },
  };
}

function answerNextDialog(electronApp: ElectronApplication, path: string) {
  return electronApp.evaluate(({ dialog }, filePath) => {
    globalThis.dialogAnswered = false;
    dialog.showOpenDialog = dialog.showSaveDialog = async () => {
      const canceled = globalThis.dialogAnswered;
      globalThis.dialogAnswered = true;
      return { canceled, filePath, filePaths: [filePath] };
    };
  }, path);
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Browser } from '@playwright/test';
import { cliFile } from '../../scripts/lib/project.js';
import { ACTION_TIMEOUT_MS, pressShortcut, type App, type LaunchContext } from './app';

export async function launchServed(
  browser: Browser,
  { path, cli = cliFile, scratch, home, env, onError }: LaunchContext,
): Promise<App> {
  async function serve(...options: string[]) {
    const server = spawn(process.execPath, [cli, 'serve', ...options, ...(path ? [path] : [])], {
      cwd: scratch,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const ended = once(server, 'exit');
    const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), ended]);
    const url = /http:\S+/.exec(String(line))?.[0];
    if (!url) throw new Error('isy-profile serve printed no URL.');
    return { server, ended, url };
  }
  let { server, ended, url } = await serve();

  const context = await browser.newContext({ viewport: { width: 1360, height: 860 } });
  const close = async () => {
    await context.close();
    server.kill();
    await ended;
  };
  const page = await context.newPage();
  page.setDefaultTimeout(ACTION_TIMEOUT_MS);
  page.on('pageerror', (error) => onError(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && onError(`${message.text()} ${message.location().url}`));
  await page.goto(url).catch(async (error) => {
    await close();
    throw error;
  });

  return {
    page,
    transport: 'served',
    scratch,
    home,
    close,

    async kill() {
      await context.close();
      server.kill('SIGKILL');
      await ended;
    },

    async restartServer() {
      // The old tab's calls now fail, and the browser logs each one.
      page.removeAllListeners('console');
      server.kill();
      await ended;
      ({ server, ended, url } = await serve('--port', new URL(url).port));
      const tab = await context.newPage();
      await tab.goto(url);
      return tab;
    },

    async pick(picked, action) {
      await action();
      const field = page.getByRole('dialog').getByRole('textbox', { name: 'Path', exact: true });
      await field.fill(picked);
      await field.press('Enter');
    },

    menu: (command) => pressShortcut(page, command),
    setSize: (width, height) => page.setViewportSize({ width, height }),
  };
}

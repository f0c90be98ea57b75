import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { archiveName } from '../../scripts/lib/archive.js';
import { root } from '../../scripts/lib/project.js';
import { PURPOSES } from '../../shared/host/purposes';
import { ACTION_TIMEOUT_MS, pressShortcut, type App, type LaunchContext } from './app';
import { startElectron } from './attached';

/** Where the archive is unpacked. Users' folders have spaces and accents too. */
export const unpackFolder = join(root, 'release/unpacked für tests');
export const packagedFolder = join(unpackFolder, archiveName);
export const packagedBinary = join(packagedFolder, 'isy-profile-designer');

const xdotool = async (...args: string[]) => (await promisify(execFile)('xdotool', args)).stdout.trim();
const DIALOG_TITLES = Object.values(PURPOSES).map(({ title }) => `^${title}$`);
const findDialog = () => xdotool('search', '--onlyvisible', '--name', DIALOG_TITLES.join('|')).catch(() => '');

/** The packed app's fuses keep Playwright out of its main process, so its real file dialogs are typed into. */
export async function launchPackaged({ path, scratch, home, env, onError }: LaunchContext): Promise<App> {
  const electron = startElectron(packagedBinary, path ? [path] : [], { env, cwd: scratch });
  const page = await electron.attach();
  page.setDefaultTimeout(ACTION_TIMEOUT_MS);
  page.on('pageerror', (error) => onError(error.stack ?? error.message));
  return {
    page,
    transport: 'packaged',
    scratch,
    home,
    close: electron.killAll,
    kill: electron.kill,
    menu: (command) => pressShortcut(page, command),
    setSize: (width, height) => page.setViewportSize({ width, height }),

    async pick(picked, action) {
      await action();
      await expect.poll(findDialog, 'a native dialog opens').not.toBe('');
      // A dialog that is still filling in may drop keys, so the whole path is typed until it closes.
      await expect(async () => {
        const dialog = await findDialog();
        if (dialog === '') return;
        await xdotool('windowfocus', '--sync', dialog, 'sleep', '0.5', 'key', 'ctrl+a', 'type', picked);
        await xdotool('sleep', '0.5', 'key', 'Return');
        await expect.poll(findDialog, { timeout: 5000 }).toBe('');
      }).toPass({ timeout: 45_000 });
    },
  };
}

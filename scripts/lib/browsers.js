import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from 'playwright';
import which from 'which';
import { root } from './project.js';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const DOWNLOAD_TIMEOUT_MS = 300_000;

export const lacksDisplay = () => process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;

const onPath = (name) => which.sync(name, { nothrow: true }) ?? undefined;

export const hasXvfb = () => process.platform === 'linux' && onPath('Xvfb') !== undefined;

/** A browser for the served form: ISY_BROWSER, one on PATH, or Playwright's own if it is installed. */
export function findBrowser() {
  return [process.env.ISY_BROWSER, ...BROWSER_NAMES.map(onPath), chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

/** Electron's binary. Loading the package downloads it on first use, unless ELECTRON_OVERRIDE_DIST_PATH is set. */
export function findElectronBinary() {
  const { status, stdout } = spawnSync(process.execPath, ['-p', "require('electron')"], {
    cwd: root,
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  const binary = stdout.trim().split(/\r?\n/).at(-1);
  return status === 0 && existsSync(binary) ? binary : undefined;
}

import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { findElectronBinary } from '../../../scripts/lib/browsers.js';
import { startElectron } from '../../harness/attached';

const SETTLE_MS = 2500;

export const EMPTY_APP = {
  'index.html': '<p>Empty</p>',
  'main.cjs': `const { app, BrowserWindow } = require('electron');
    app.setPath('userData', process.env.ISY_PROFILE_DESIGNER_HOME);
    app.whenReady().then(() => new BrowserWindow({ width: 1360, height: 860, useContentSize: true }).loadFile('index.html'));`,
};

/** The proportional set size of a process group, which counts shared pages once. Only Linux tells it. */
function megabytesOf(group: number) {
  const read = (pid, file) => {
    try {
      return readFileSync(`/proc/${pid}/${file}`, 'utf8');
    } catch {
      return '';
    }
  };
  if (process.platform !== 'linux') return NaN;
  return readdirSync('/proc')
    .filter((pid) => Number(read(pid, 'stat').split(') ')[1]?.split(' ')[2]) === group)
    .reduce((sum, pid) => sum + Number(/^Pss:\s+(\d+)/m.exec(read(pid, 'smaps_rollup'))?.[1] ?? 0) / 1024, 0);
}

const start = (args: string[], home: string) =>
  startElectron(findElectronBinary(), args, {
    env: { ...process.env, ISY_PROFILE_DESIGNER_HOME: home, ELECTRON_RUN_AS_NODE: undefined },
  });

/** The designer draws nothing until it has the profile, so its first paint with content is the profile. */
const firstPaint = (page: Page) =>
  page.evaluate(() => performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0].startTime);

/** Starts Electron with nothing attached, and asks afterwards when `selector` was first painted. */
export async function timeLaunch(args: string[], selector: string, home: string) {
  const started = Date.now();
  const electron = start(args, home);
  await pause(SETTLE_MS);
  const megabytes = megabytesOf(electron.pid);

  const page = await electron.attach();
  await page.waitForSelector(selector);
  const painted = await firstPaint(page);
  await electron.kill();
  return { milliseconds: painted - started, megabytes };
}

/** Starts the designer on a plugin, and waits until the status bar tells of its code. */
export async function timeReading(args: string[], home: string) {
  const started = Date.now();
  const electron = start(args, home);
  const page = await electron.attach();
  await page.waitForSelector('.code-summary', { timeout: 120_000 });
  const read = Date.now() - started;
  await pause(SETTLE_MS);
  const megabytes = megabytesOf(electron.pid);
  const painted = (await firstPaint(page)) - started;
  await electron.kill();
  return { painted, read, megabytes };
}

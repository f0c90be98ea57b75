import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { findElectronBinary } from '../../../scripts/lib/browsers.js';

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

/** Starts Electron with nothing attached, and asks afterwards when `selector` was first painted. */
export async function timeLaunch(args: string[], selector: string, home: string) {
  const started = Date.now();
  const flags = ['--remote-debugging-port=0', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const env = { ...process.env, ISY_PROFILE_DESIGNER_HOME: home, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(findElectronBinary(), [...flags, ...args], {
    env,
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  await pause(SETTLE_MS);
  const megabytes = megabytesOf(child.pid);

  const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true });
  const [page] = browser.contexts()[0].pages();
  // The designer draws nothing until it has the profile, so its first paint with content is the profile.
  await page.waitForSelector(selector);
  const painted = await page.evaluate(
    () => performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0].startTime,
  );
  await browser.close();
  child.kill();
  await once(child, 'exit');
  return { milliseconds: painted - started, megabytes };
}

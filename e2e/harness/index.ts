import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, chromium, expect } from '@playwright/test';
import { findBrowser, findElectronBinary, hasXvfb, lacksDisplay } from '../../scripts/lib/browsers.js';
import { isShortRun } from '../../shared/testing/effort';
import type { App, LaunchContext, Transport } from './app';
import { launchDesktop } from './desktop';
import { onOwnDisplay } from './display';
import { launchPackaged } from './packaged';
import { launchServed } from './served';

export { expect };
export type { App };

interface TestFixtures {
  /** A temporary folder, there before any launch so that a spec can put a profile in it. */
  scratch: string;
  /** The page's errors so far. Any left at the end fail the test; a spec that causes one on purpose takes it out. */
  pageErrors: string[];
  launch(options?: Pick<LaunchContext, 'path' | 'cli'>): Promise<App>;
}

interface WorkerFixtures {
  transport: Transport;
  /** A string says why this transport's specs are skipped. */
  launcher: ((context: LaunchContext) => Promise<App>) | string;
}

const QUIET_BROWSER = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'];

/** In a short run, a spec that is not about a transport runs on the desktop, or served where that cannot start. */
function isLeftToFullRun(transport: Transport, tags: string[]) {
  const isAboutTransport = tags.some((tag) => ['@both-transports', '@desktop-only', '@served-only'].includes(tag));
  return isShortRun && !isAboutTransport && transport !== (process.env.ISY_SKIP_DESKTOP ? 'served' : 'desktop');
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  transport: ['served', { option: true, scope: 'worker' }],

  launcher: [
    async ({ transport }, use, { config }) => {
      const needsDisplay = hasXvfb() && (lacksDisplay() || config.workers > 1);
      const useWindows = (launcher) => (needsDisplay ? onOwnDisplay(() => use(launcher)) : use(launcher));
      if (transport === 'packaged') return useWindows(launchPackaged);
      const obstacle = transport === 'desktop' ? process.env.ISY_SKIP_DESKTOP : process.env.ISY_SKIP_SERVED;
      if (obstacle) return use(obstacle);
      if (transport === 'desktop') {
        const binary = findElectronBinary();
        if (!binary) throw new Error('Electron’s binary is not available.');
        return useWindows((context) => launchDesktop(binary, context));
      }
      const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_BROWSER });
      await use((context) => launchServed(browser, context));
      await browser.close();
    },
    { scope: 'worker' },
  ],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  scratch: async ({}, use) => {
    const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'isy-e2e-')));
    mkdirSync(join(folder, 'scratch'));
    await use(join(folder, 'scratch'));
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  // eslint-disable-next-line no-empty-pattern -- As above.
  pageErrors: async ({}, use) => {
    const errors: string[] = [];
    await use(errors);
    expect(errors, 'errors in the page').toEqual([]);
  },

  launch: async ({ launcher, transport, scratch, pageErrors }, use, testInfo) => {
    if (typeof launcher === 'string') return testInfo.skip(true, launcher);
    testInfo.skip(isShortRun && testInfo.tags.includes('@full-run'), 'the short run leaves them to the full one');
    testInfo.skip(isLeftToFullRun(transport, testInfo.tags), 'the short run has them on the other transport');
    const home = join(scratch, '../home');
    const env = { ...process.env, ISY_PROFILE_DESIGNER_HOME: home } as Record<string, string>;
    delete env.ELECTRON_RUN_AS_NODE;

    const apps: App[] = [];
    await use(async (options) => {
      const app = await launcher({ ...options, scratch, home, env, onError: (message) => pageErrors.push(message) });
      apps.push(app);
      return app;
    });

    if (testInfo.status !== testInfo.expectedStatus) {
      // The page may be closed, or be what went wrong.
      await apps
        .at(-1)
        ?.page.screenshot({ path: testInfo.outputPath('failure.png') })
        .catch(() => {});
    }
    for (const app of apps) await app.close();
  },
});

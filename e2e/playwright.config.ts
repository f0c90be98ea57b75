import { basename, join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { hasXvfb } from '../scripts/lib/browsers.js';
import { buildDir, root } from '../scripts/lib/project.js';
import type { Transport } from './harness/app';

// These take minutes, need the npm registry, and pack for Linux.
const releaseProjects = [
  { name: 'pack', testDir: 'release', testMatch: 'packaged.setup.ts' },
  {
    name: 'packaged',
    testMatch: ['main-job.spec.ts', 'plugin-files.spec.ts'],
    dependencies: ['pack'],
    use: { transport: 'packaged' },
  },
  {
    name: 'packaged-run',
    testDir: 'release',
    testMatch: 'packaged.spec.ts',
    dependencies: ['pack'],
    use: { transport: 'packaged' },
  },
  { name: 'installed', testDir: 'release', testMatch: 'installed.spec.ts', use: { transport: 'served' } },
];

if (process.env.ISY_TEST_RELEASE && process.platform !== 'linux')
  throw new Error('The release tests drive the Linux archive through X11, so they run only on Linux.');

export default defineConfig<object, { transport: Transport }>({
  testDir: 'specs',
  outputDir: join(root, 'test-results', basename(buildDir)),
  globalSetup: './harness/build.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  projects: [
    // Desktop windows on one display take the keyboard focus from each other.
    { name: 'desktop', grepInvert: /@served-only/, workers: hasXvfb() ? undefined : 1, use: { transport: 'desktop' } },
    { name: 'served', grepInvert: /@desktop-only/, use: { transport: 'served' } },
    ...(process.env.ISY_TEST_RELEASE ? releaseProjects : []),
  ],
});

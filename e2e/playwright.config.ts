import { basename, join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { buildDir, root } from '../scripts/lib/project.js';
import type { Transport } from './harness/app';

export default defineConfig<object, { transport: Transport }>({
  testDir: 'specs',
  outputDir: join(root, 'test-results', basename(buildDir)),
  globalSetup: './harness/build.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Desktop windows on one display take the keyboard focus from each other.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  projects: [
    { name: 'desktop', grepInvert: /@served-only/, use: { transport: 'desktop' } },
    { name: 'served', grepInvert: /@desktop-only/, use: { transport: 'served' } },
  ],
});

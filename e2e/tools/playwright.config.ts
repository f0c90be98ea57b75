import { defineConfig } from '@playwright/test';
import specs from '../playwright.config';

/** Scripts that drive the real desktop app for something other than a verdict. */
export default defineConfig({
  ...specs,
  testDir: '.',
  testMatch: ['screenshots.ts', 'gallery.ts', 'bench-*.ts'],
  globalSetup: '../harness/build.ts',
  workers: 1,
  timeout: 900_000,
  projects: [{ name: 'desktop', use: { transport: 'desktop' } }],
});

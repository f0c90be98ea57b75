import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Only there to end a hang: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['{shared,electron,renderer,assets,scripts}/**/*.test.ts'] } },
      { extends: true, test: { name: 'cli', include: ['cli/**/*.test.ts'], globalSetup: 'cli/testing/build-cli.ts' } },
    ],
  },
});

import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Only there to end a hang: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Vitest would leave a core free, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // A worker loads each module once for all its files, so a test must undo whatever it changes.
    isolate: false,
    restoreMocks: true,
    projects: [
      { extends: true, test: { name: 'unit', include: ['{shared,electron,assets,scripts}/**/*.test.ts'] } },
      // These replace modules and globals, and the stores keep their state in modules.
      { extends: true, test: { name: 'renderer', include: ['renderer/**/*.test.ts'], isolate: true } },
      { extends: true, test: { name: 'cli', include: ['cli/**/*.test.ts'], globalSetup: 'cli/testing/build-cli.ts' } },
    ],
  },
});

export default {
  entry: [
    'cli/{main,lint-worker,start,write-bytecode}.ts',
    'electron/{main,preload}.ts',
    'renderer/{main.tsx,vite.config.ts}',
    'scripts/*.js',
    '**/*.test.ts',
    'e2e/**/*.{spec,setup,config}.ts',
    'e2e/tools/*.ts',
    'e2e/harness/build.ts',
  ],
  project: ['{cli,electron,renderer,shared,scripts,e2e}/**/*.{ts,tsx,js}'],
  // A type is exported so that the function that takes it can be read and called.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // A test reads its copy of the SARIF schema, which it does not export.
  ignoreDependencies: ['@microsoft/sarif-multitool-ts'],
  // The build makes this file.
  ignoreUnresolved: ['./lint-worker.cjs'],
  ignoreBinaries: ['openssl', 'script', 'Xvfb'],
};

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildDir, root } from './project.js';

const { resolve } = createRequire(import.meta.url);

/** One CommonJS bundle with its libraries inside. Node 18 is what the oldest supported Electron runs. */
function nodeBundle(
  folder,
  input,
  { emptyOutDir = true, licences = emptyOutDir && 'licences.md', banner, codeSplitting } = {},
) {
  return {
    configFile: false,
    root,
    publicDir: false,
    logLevel: 'warn',
    // jsonc-parser's CommonJS build loads its parts in a way that a bundler cannot follow.
    // web-tree-sitter's module build calls `import()`, which a chunk that starts from bytecode cannot.
    resolve: {
      alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js', 'web-tree-sitter': resolve('web-tree-sitter') },
    },
    // ws would otherwise look for two optional native modules, which are not bundled.
    define: { 'process.env.WS_NO_BUFFER_UTIL': 'true', 'process.env.WS_NO_UTF_8_VALIDATE': 'true' },
    ssr: { noExternal: true, external: ['electron'] },
    build: {
      ssr: true,
      target: 'node18',
      // Less to compile at each start.
      minify: true,
      outDir: join(buildDir, folder),
      emptyOutDir,
      // The bundled libraries' notices. A second build into a folder must not replace the first one's.
      license: licences && { fileName: licences },
      rolldownOptions: {
        // web-tree-sitter has an `eval` for a feature that our grammars do not use.
        checks: { eval: false },
        input: Object.fromEntries(Object.entries(input).map(([name, file]) => [name, join(root, file)])),
        // Chunks sit beside their entry, so `__dirname` means the same in all of them.
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
          banner,
          codeSplitting,
        },
      },
    },
  };
}

/** What a plain `check` needs stays in one file, however many other commands come to share parts of it. */
const CHECK_IN_ONE = {
  groups: [
    { name: 'arguments', tags: ['$initial'], priority: 1 },
    { name: 'check', test: /cli[\\/]check\.ts$/ },
  ],
};

/** Commander loads child_process at every start, for a kind of subcommand that we do not have. */
const spawnOnDemand = {
  name: 'spawn-on-demand',
  transform: (code, id) =>
    id.endsWith('commander/lib/command.js')
      ? code.replace(
          "require('node:child_process')",
          "{ spawn: (...args) => require('node:child_process').spawn(...args) }",
        )
      : undefined,
};

const PARSER_FILES = {
  'runtime.wasm': 'web-tree-sitter/web-tree-sitter.wasm',
  'python.wasm': '@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm',
  'javascript.wasm': '@vscode/tree-sitter-wasm/wasm/tree-sitter-javascript.wasm',
  'licence-of-grammars.txt': '@vscode/tree-sitter-wasm/LICENSE',
  'ruff.wasm': '@astral-sh/ruff-wasm-web/ruff_wasm_bg.wasm',
};

/** `check --code` finds these beside itself. */
const parserFiles = {
  name: 'parser-files',
  generateBundle() {
    for (const [fileName, from] of Object.entries(PARSER_FILES))
      this.emitFile({ type: 'asset', fileName, source: readFileSync(resolve(from)) });
  },
};

/**
 * Each folder of the build: the source folders that it is made from, and the Vite builds that make it. Those name
 * installed packages, so they are made on demand: on a fresh clone, this file loads before the install.
 */
export const TARGETS = {
  cli: {
    sources: ['cli', 'electron/services', 'shared'],
    configs: () => [
      {
        ...nodeBundle('cli', { program: 'cli/main.ts' }, { codeSplitting: CHECK_IN_ONE }),
        plugins: [spawnOnDemand, parserFiles],
      },
      nodeBundle(
        'cli',
        { 'lint-worker': 'cli/lint-worker.ts' },
        { emptyOutDir: false, licences: 'licences-of-linters.md' },
      ),
      nodeBundle('cli', { 'isy-profile': 'cli/start.ts' }, { emptyOutDir: false, banner: '#!/usr/bin/env node' }),
      nodeBundle('cli', { 'write-bytecode': 'cli/write-bytecode.ts' }, { emptyOutDir: false }),
    ],
  },
  electron: {
    sources: ['electron', 'shared'],
    // A sandboxed preload cannot load a sibling file, so it shares no chunk with the main process.
    configs: () => [
      nodeBundle('electron', { main: 'electron/main.ts' }),
      nodeBundle('electron', { preload: 'electron/preload.ts' }, { emptyOutDir: false }),
    ],
  },
  renderer: {
    sources: ['renderer', 'shared', 'assets'],
    configs: () => [
      {
        configFile: join(root, 'renderer/vite.config.ts'),
        logLevel: 'warn',
        build: { outDir: join(buildDir, 'renderer'), emptyOutDir: true },
      },
    ],
  },
};

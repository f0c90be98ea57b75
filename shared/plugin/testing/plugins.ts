import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fromFiles } from '../../testing/profiles';
import { startRuff } from '../lint/ruff';
import { createPluginReader } from '../read-plugin';

const { resolve } = createRequire(import.meta.url);

export const loadParserPart = (name) =>
  readFile(
    resolve(
      name === 'runtime'
        ? 'web-tree-sitter/web-tree-sitter.wasm'
        : `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`,
    ),
  );

let check;

/** Ruff in the test's own thread. */
export async function ruff(source) {
  check ??= startRuff(readFileSync(resolve('@astral-sh/ruff-wasm-web/ruff_wasm_bg.wasm')));
  return check(source);
}

const reader = createPluginReader(loadParserPart, ruff);

export const factsOf = (profile) => reader.read(profile.files);

/** From texts by path, such as `nodedef/n.xml` and `../nodes/zone.py`. */
export async function pluginOf(texts) {
  const profile = fromFiles(texts);
  return { profile, facts: await factsOf(profile) };
}

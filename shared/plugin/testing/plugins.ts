import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fromFiles } from '../../testing/profiles';
import { connectLinter } from '../lint/client';
import { serveLint } from '../lint/server';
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

const answer = serveLint(() => readFile(resolve('@astral-sh/ruff-wasm-web/ruff_wasm_bg.wasm')));

/** Runs in the test's own thread. */
export const linter = connectLinter((onReply) => ({
  post: (request) => void answer(request).then(onReply),
  idle() {},
  stop() {},
}));

const reader = createPluginReader(loadParserPart, linter);

export const factsOf = (profile) => reader.read(profile.files);

/** From texts by path, such as `nodedef/n.xml` and `../nodes/zone.py`. */
export async function pluginOf(texts) {
  const profile = fromFiles(texts);
  return { profile, facts: await factsOf(profile) };
}

// The command line's one linter, which runs in lint-worker.ts. Starting Ruff is the longest step in checking a small
// plugin, so that overlaps with all the rest.

import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { connectLinter, warmUp, type LintReply } from '../shared/plugin/lint/client';

/** Node's types leave WebAssembly out. */
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

/** Up to this version a module keeps the tiering that it was compiled with, so tree-sitter's can still be optimized. */
const LAST_NODE_WITH_TIERING_BY_MODULE = 22;

let thread: { readonly worker: Worker; hasRuff: boolean } | undefined;
let onReply: (reply: LintReply) => void;

/** Ruff has functions of 300 KB. V8 would spend seconds on optimizing them, and Node waits for that before it exits. */
function compileRuffUnoptimized(): object {
  const bytes = readFileSync(join(__dirname, 'ruff.wasm'));
  for (const flag of ['--wasm-lazy-validation', '--no-wasm-tier-up', '--no-wasm-dynamic-tiering'])
    setFlagsFromString(flag);
  const module = new WebAssembly.Module(bytes);
  if (parseInt(process.versions.node) <= LAST_NODE_WITH_TIERING_BY_MODULE) setFlagsFromString('--wasm-dynamic-tiering');
  return module;
}

function startThread(): NonNullable<typeof thread> {
  const worker = new Worker(join(__dirname, 'lint-worker.cjs'));
  worker.on('message', onReply).on('error', ({ message }) => onReply({ failure: message }));
  worker.unref();
  return { worker, hasRuff: false };
}

export const linter = connectLinter((listener) => {
  onReply = listener;
  return {
    post(request) {
      thread ??= startThread();
      if (request.language === 'python' && !thread.hasRuff) {
        thread.worker.postMessage({ ruff: compileRuffUnoptimized() });
        thread.hasRuff = true;
      }
      thread.worker.ref();
      thread.worker.postMessage(request);
    },
    idle: () => thread?.worker.unref(),
    stop() {
      void thread?.worker.off('message', onReply).terminate();
      thread = undefined;
    },
  };
});

function namesInPlugin(path: string): string[] {
  try {
    return readdirSync(basename(resolve(path)).toLowerCase() === 'profile' ? dirname(resolve(path)) : path);
  } catch {
    // The check itself says what is wrong with the path.
    return [];
  }
}

/** `loadChunks` runs before V8's flags change, since V8 then ignores the chunks' bytecode. */
export async function startLinterEarly(path: string, loadChunks: () => Promise<unknown>): Promise<void> {
  const code = namesInPlugin(path).filter((name) => /\.(py|[cm]?js)$/.test(name));
  if (code.length === 0) return;
  thread ??= startThread();
  await loadChunks();
  warmUp(linter, code.some((name) => name.endsWith('.py')) ? 'python' : 'javascript');
}

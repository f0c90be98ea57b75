// The command line's one Ruff, which runs in ruff-worker.ts. Starting it is the longest step in checking a small
// plugin, so that overlaps with all the rest.

import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { connectRuff, type RuffReply } from '../shared/plugin/lint/ruff-client';

/** Node's types leave WebAssembly out. */
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

/** Up to this version a module keeps the tiering that it was compiled with, so tree-sitter's can still be optimized. */
const LAST_NODE_WITH_TIERING_BY_MODULE = 22;

let worker: Worker | undefined;
let hasModule = false;
let onReply: (reply: RuffReply) => void;

/**
 * Ruff has functions of 300 KB. V8 would spend seconds on optimizing them, and Node would wait for that before it
 * exits.
 */
function compileUnoptimized(): object {
  const bytes = readFileSync(join(__dirname, 'ruff.wasm'));
  for (const flag of ['--wasm-lazy-validation', '--no-wasm-tier-up', '--no-wasm-dynamic-tiering'])
    setFlagsFromString(flag);
  const module = new WebAssembly.Module(bytes);
  if (parseInt(process.versions.node) <= LAST_NODE_WITH_TIERING_BY_MODULE) setFlagsFromString('--wasm-dynamic-tiering');
  return module;
}

function spawn(): Worker {
  if (worker) return worker;
  worker = new Worker(join(__dirname, 'ruff-worker.cjs'));
  worker.on('message', onReply).on('error', ({ message }) => onReply({ failure: message }));
  worker.unref();
  return worker;
}

function start(): Worker {
  const started = spawn();
  if (!hasModule) started.postMessage(compileUnoptimized());
  hasModule = true;
  return started;
}

export const ruff = connectRuff((listener) => {
  onReply = listener;
  return {
    post(source) {
      const started = start();
      started.ref();
      started.postMessage(source);
    },
    idle: () => worker?.unref(),
    stop() {
      void worker?.off('message', onReply).terminate();
      worker = undefined;
      hasModule = false;
    },
  };
});

function showsPython(path: string): boolean {
  const folder = basename(resolve(path)).toLowerCase() === 'profile' ? dirname(resolve(path)) : path;
  try {
    return readdirSync(folder).some((name) => name.endsWith('.py'));
  } catch {
    // The check itself says what is wrong with the path.
    return false;
  }
}

/** `loadChunks` runs before V8's flags change, since V8 then ignores the chunks' bytecode. */
export async function startRuffEarly(path: string, loadChunks: () => Promise<unknown>): Promise<void> {
  if (!showsPython(path)) return;
  spawn();
  await loadChunks();
  start();
}

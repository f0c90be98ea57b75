// The `isy-profile` file itself. It runs the bundled program, with the bytecode that the build left for this Node.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bytecodeFile, compileChunk } from './bytecode';

const chunks = new Map<string, { exports: unknown }>();

function readBytecode(file: string): Buffer | undefined {
  try {
    return readFileSync(bytecodeFile(file));
  } catch {
    return undefined;
  }
}

/** Node's own `require` takes no bytecode before Node 22, and from then on only what it wrote at run time. */
function load(name: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (!name.startsWith('./')) return require(name);
  let chunk = chunks.get(name);
  if (!chunk) {
    const file = join(__dirname, name);
    chunks.set(name, (chunk = { exports: {} }));
    compileChunk(file, readBytecode(file)).runInThisContext()(chunk.exports, load, chunk, file, __dirname);
  }
  return chunk.exports;
}

load('./program.cjs');

// Compiling is much of a short command's time, so the build does it ahead. Nothing is written at run time.

import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Bytecode suits only the Node that made it. Any other finds no file, and compiles the source as usual. */
export const bytecodeFile = (chunk: string): string =>
  `${chunk}.${process.version}-${process.platform}-${process.arch}.bytecode`;

/** V8 ignores bytecode that was made with other flags. */
export function compileChunk(file: string, cachedData?: Buffer): Script {
  const source = `(function(exports,require,module,__filename,__dirname){${readFileSync(file, 'utf8')}\n})`;
  return new Script(source, { filename: file, cachedData });
}

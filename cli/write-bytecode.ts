// Run once by the build, in a process of its own because it changes V8's flags.

import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { bytecodeFile, compileChunk } from './bytecode';

const NOT_CHUNKS = ['isy-profile.cjs', 'lint-worker.cjs', 'write-bytecode.cjs'];

for (const name of readdirSync(__dirname).filter((name) => name.endsWith('.cjs') && !NOT_CHUNKS.includes(name))) {
  const file = join(__dirname, name);
  // V8 would leave each function until its first call. The flag must be as usual again when the bytecode is taken.
  setFlagsFromString('--no-lazy');
  const script = compileChunk(file);
  setFlagsFromString('--lazy');
  writeFileSync(bytecodeFile(file), script.createCachedData());
}

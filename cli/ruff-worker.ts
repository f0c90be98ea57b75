// The thread in which the command line runs Ruff.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { startRuff } from '../shared/plugin/lint/ruff';
import { replyTo } from '../shared/plugin/lint/ruff-client';

const check = startRuff(readFileSync(join(__dirname, 'ruff.wasm')));
parentPort!.on('message', (source: string) => parentPort!.postMessage(replyTo(source, check)));

// The thread in which the command line runs Ruff. Its first message is the compiled module, and the rest are sources.

import { parentPort } from 'node:worker_threads';
import { startRuff } from '../shared/plugin/lint/ruff';
import { replyTo } from '../shared/plugin/lint/ruff-client';

const port = parentPort!;

port.once('message', (module: object) => {
  const check = startRuff(module);
  port.on('message', (source: string) => port.postMessage(replyTo(source, check)));
});

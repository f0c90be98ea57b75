// The thread in which the command line runs the linters. Ruff's compiled module arrives before any Python does.

import { parentPort } from 'node:worker_threads';
import type { LintRequest } from '../shared/plugin/lint/lint';
import { serveLint } from '../shared/plugin/lint/server';

const port = parentPort!;
let ruff: object;
const answer = serveLint(async () => ruff);

port.on('message', (message: LintRequest | { ruff: object }) => {
  if ('ruff' in message) ruff = message.ruff;
  else void answer(message).then((reply) => port.postMessage(reply));
});

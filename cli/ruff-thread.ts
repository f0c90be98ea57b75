import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { connectRuff, type Ruff, type RuffReply, type RuffThread } from '../shared/plugin/lint/ruff-client';

let ruff: Ruff | undefined;

/** The one Ruff of this process. */
export const ruffInThread = (): Ruff => (ruff ??= connectRuff(createThread));

function createThread(onReply: (reply: RuffReply) => void): RuffThread {
  let worker: Worker | undefined;
  return {
    post(source) {
      worker ??= new Worker(join(__dirname, 'ruff-worker.cjs'))
        .on('message', onReply)
        .on('error', ({ message }) => onReply({ failure: message }));
      worker.ref();
      worker.postMessage(source);
    },
    idle: () => worker?.unref(),
    stop() {
      void worker?.off('message', onReply).terminate();
      worker = undefined;
    },
  };
}

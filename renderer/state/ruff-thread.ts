import type { RuffReply, RuffThread } from '../../shared/plugin/lint/ruff-client';

/** Ruff holds tens of megabytes, and an author who works on the profile has no more need of it. */
const IDLE_MS = 20_000;

export function createRuffThread(onReply: (reply: RuffReply) => void): RuffThread {
  let worker: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function start(): Worker {
    const started = new Worker(new URL('./ruff-worker.ts', import.meta.url), { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<RuffReply>) => onReply(data);
    started.onerror = (event) => {
      // Otherwise it would also be raised in the reader's worker.
      event.preventDefault();
      onReply({ failure: event.message || 'Its script is missing.' });
    };
    return started;
  }
  function stop(): void {
    worker?.terminate();
    worker = undefined;
  }
  return {
    post(source) {
      clearTimeout(timer);
      (worker ??= start()).postMessage(source);
    },
    idle() {
      clearTimeout(timer);
      timer = setTimeout(stop, IDLE_MS);
    },
    stop,
  };
}

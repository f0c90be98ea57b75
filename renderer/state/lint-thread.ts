import type { LintReply, LintThread } from '../../shared/plugin/lint/client';

// Ruff holds tens of megabytes, and most often the code is read just once. A second start shows that it is being edited.
const FIRST_IDLE_MS = 500;
const LATER_IDLE_MS = 300_000;

export function createLintThread(onReply: (reply: LintReply) => void): LintThread {
  let worker: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let starts = 0;
  function start(): Worker {
    starts++;
    const started = new Worker(new URL('./lint-worker.ts', import.meta.url), { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<LintReply>) => onReply(data);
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
    post(request) {
      clearTimeout(timer);
      (worker ??= start()).postMessage(request);
    },
    idle() {
      clearTimeout(timer);
      timer = setTimeout(stop, starts > 1 ? LATER_IDLE_MS : FIRST_IDLE_MS);
    },
    stop,
  };
}

// The linters take about as long to start as a small plugin takes to read, so they run in a thread beside the reader.
// This is the reader's end of that, for both a Node worker and a Web Worker. The other end is server.ts.

import { TOO_DEEP, type Lint, type Linter, type LintRequest } from './lint';

/** The thread answers each request in turn. After any reply but `lint`, it is of no more use. */
export type LintReply = { lint: Lint } | { crashed: true } | { failure: string };

export interface LintThread {
  /** Starts the thread first, if it is not running. */
  post(request: LintRequest): void;
  /** No reply is awaited until the next `post`. */
  idle(): void;
  /** No reply may arrive from it afterwards. */
  stop(): void;
}

interface Waiting {
  readonly request: LintRequest;
  resolve(lint: Lint): void;
  reject(error: Error): void;
}

export function connectLinter(createThread: (onReply: (reply: LintReply) => void) => LintThread): Linter {
  const waiting: Waiting[] = [];
  const thread = createThread((reply) => {
    if ('lint' in reply) {
      waiting.shift()?.resolve(reply.lint);
    } else if ('crashed' in reply) {
      thread.stop();
      waiting.shift()?.resolve(TOO_DEEP);
      for (const { request } of waiting) thread.post(request);
    } else {
      thread.stop();
      for (const each of waiting.splice(0)) each.reject(new Error(`The syntax check failed: ${reply.failure}`));
    }
    if (waiting.length === 0) thread.idle();
  });
  return (request) =>
    new Promise((resolve, reject) => {
      thread.post(request);
      waiting.push({ request, resolve, reject });
    });
}

/** Each of Ruff's functions is compiled at its first call, which is most of its time. This calls the large ones. */
const PYTHON_SAMPLE = 'import a\nclass B(a.C):\n  def d(self, e=1):\n    if e: return f"{g(e, h=[2])}"\n';

/** Has the linter of a language load now. Should that fail, so will the first real file. */
export function warmUp(linter: Linter, language: LintRequest['language']): void {
  const request: LintRequest =
    language === 'python'
      ? { language, source: PYTHON_SAMPLE, charset: 'utf-8', isEntry: false, refused: [] }
      : { language, source: '', sourceTypes: ['commonjs'] };
  linter(request).catch(() => undefined);
}

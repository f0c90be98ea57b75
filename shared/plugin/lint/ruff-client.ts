// Ruff takes about as long to start as a small plugin takes to read, so it runs in a thread beside the reader. This is
// the reader's end of that, for both a Node worker and a Web Worker.

import type { Span } from '../../text/text-edit';

export interface RuffDiagnostic extends Span {
  /** After a `parser` error, the rest of the file is guesswork. A `compiler` error stands by itself. */
  readonly kind: 'parser' | 'compiler' | 'name';
  readonly message: string;
}

/** Gives undefined for a file that made Ruff crash, as one does that is nested too deeply. */
export type Ruff = (source: string) => Promise<readonly RuffDiagnostic[] | undefined>;

/** The thread answers each source in turn. `failure` says why it could not start. */
export type RuffReply = { diagnostics: readonly RuffDiagnostic[] } | { crashed: true } | { failure: string };

export interface RuffThread {
  /** Starts the thread first, if it is not running. */
  post(source: string): void;
  /** No reply is awaited until the next `post`. */
  idle(): void;
  /** No reply may arrive from it afterwards. */
  stop(): void;
}

interface Request {
  readonly source: string;
  resolve(diagnostics: readonly RuffDiagnostic[] | undefined): void;
  reject(error: Error): void;
}

export function connectRuff(createThread: (onReply: (reply: RuffReply) => void) => RuffThread): Ruff {
  const waiting: Request[] = [];
  const thread = createThread((reply) => {
    if ('diagnostics' in reply) {
      waiting.shift()?.resolve(reply.diagnostics);
    } else if ('crashed' in reply) {
      thread.stop();
      waiting.shift()?.resolve(undefined);
      for (const { source } of waiting) thread.post(source);
    } else {
      thread.stop();
      for (const request of waiting.splice(0)) request.reject(new Error(`Ruff did not start: ${reply.failure}`));
    }
    if (waiting.length === 0) thread.idle();
  });
  return (source) =>
    new Promise((resolve, reject) => {
      waiting.push({ source, resolve, reject });
      thread.post(source);
    });
}

/** The thread's end: its reply to one source. */
export function replyTo(source: string, check: (source: string) => readonly RuffDiagnostic[]): RuffReply {
  try {
    return { diagnostics: check(source) };
  } catch {
    return { crashed: true };
  }
}

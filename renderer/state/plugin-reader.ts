import { codeRules } from '../../shared/checks/code-rules';
import type { Rule } from '../../shared/checks/findings/problem';
import type { ProfileFile } from '../../shared/files/profile-file';
import type { PluginFacts } from '../../shared/plugin/facts';
import type { ReadReply, ReadRequest } from './plugin-worker';

export interface CodeReader {
  /** One at a time. */
  read(files: readonly ProfileFile[]): Promise<{ facts: PluginFacts; rules: readonly Rule[] }>;
  stop(): void;
}

/** Parses in a worker, which keeps the files so that only changed ones cross. */
export function startReader(): CodeReader {
  const worker = new Worker(new URL('./plugin-worker.ts', import.meta.url), { type: 'module' });
  let sent = new Set<ProfileFile>();
  let answer: ((reply: ReadReply) => void) | undefined;
  worker.onmessage = ({ data }: MessageEvent<ReadReply>) => answer?.(data);
  worker.onerror = ({ message }) => answer?.({ fault: message || 'The parser did not start.' });
  return {
    async read(files) {
      const request: ReadRequest = files.map((file) => (sent.has(file) ? file.path : file));
      sent = new Set(files);
      const reply = await new Promise<ReadReply>((resolve) => {
        answer = resolve;
        worker.postMessage(request);
      });
      if ('fault' in reply) throw new Error(reply.fault);
      return { facts: reply.facts, rules: codeRules(reply.facts) };
    },
    stop() {
      worker.terminate();
      answer?.({ fault: 'The profile was closed.' });
    },
  };
}

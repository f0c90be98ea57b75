import { codeRules } from '../../shared/checks/code-rules';
import type { Rule } from '../../shared/checks/findings/problem';
import type { ProfileFile } from '../../shared/files/profile-file';
import type { PluginFacts } from '../../shared/plugin/facts';
import type { CodeMatches, CodeQuery } from '../../shared/plugin/search-code';
import type { ReadReply, ReadRequest } from './plugin-worker';

/** Takes one request at a time. */
export interface CodeReader {
  read(files: readonly ProfileFile[]): Promise<{ facts: PluginFacts; rules: readonly Rule[] }>;
  search(files: readonly ProfileFile[], query: CodeQuery): Promise<CodeMatches>;
  stop(): void;
}

/** Parses in a worker, which keeps the files so that only changed ones cross. */
export function startReader(): CodeReader {
  const worker = new Worker(new URL('./plugin-worker.ts', import.meta.url), { type: 'module' });
  let sent = new Set<ProfileFile>();
  let answer: ((reply: ReadReply) => void) | undefined;
  worker.onmessage = ({ data }: MessageEvent<ReadReply>) => answer?.(data);
  worker.onerror = ({ message }) => answer?.({ fault: message || 'The parser did not start.' });
  async function ask(files: readonly ProfileFile[], query?: CodeQuery): Promise<unknown> {
    const request: ReadRequest = { files: files.map((file) => (sent.has(file) ? file.path : file)), query };
    sent = new Set(files);
    const reply = await new Promise<ReadReply>((resolve) => {
      answer = resolve;
      worker.postMessage(request);
    });
    if ('fault' in reply) throw new Error(reply.fault);
    return reply.result;
  }
  return {
    async read(files) {
      const facts = (await ask(files)) as PluginFacts;
      return { facts, rules: codeRules(facts) };
    },
    search: (files, query) => ask(files, query) as Promise<CodeMatches>,
    stop() {
      worker.terminate();
      answer?.({ fault: 'The profile was closed.' });
    },
  };
}

import javascript from '@vscode/tree-sitter-wasm/wasm/tree-sitter-javascript.wasm?url';
import python from '@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm?url';
import runtime from 'web-tree-sitter/web-tree-sitter.wasm?url';
import type { ProfileFile } from '../../shared/files/profile-file';
import type { PluginFacts } from '../../shared/plugin/facts';
import { connectLinter } from '../../shared/plugin/lint/client';
import { createPluginReader } from '../../shared/plugin/read-plugin';
import type { CodeMatches, CodeQuery } from '../../shared/plugin/search-code';
import { createLintThread } from './lint-thread';

export interface ReadRequest {
  /** All the plugin's files. A path stands for one that is as it was in the last request. */
  readonly files: readonly (ProfileFile | string)[];
  /** With a query, the reply is its matches. Without, it is the facts. */
  readonly query?: CodeQuery;
}
export type ReadReply = { result: PluginFacts | CodeMatches } | { fault: string };

const PARTS = { runtime, python, javascript };

const linter = connectLinter(createLintThread);

const reader = createPluginReader(async (name) => {
  const response = await fetch(PARTS[name]);
  if (!response.ok) throw new Error(`The parser’s ${name} part is missing.`);
  return new Uint8Array(await response.arrayBuffer());
}, linter);

let known = new Map<string, ProfileFile>();

self.onmessage = ({ data }: MessageEvent<ReadRequest>) => {
  const files = data.files.map((file) => (typeof file === 'string' ? known.get(file)! : file));
  known = new Map(files.map((file) => [file.path, file]));
  void (data.query ? reader.search(files, data.query) : reader.read(files))
    .then(
      (result): ReadReply => ({ result }),
      (error: unknown): ReadReply => ({ fault: String(error) }),
    )
    .then((reply) => self.postMessage(reply));
};

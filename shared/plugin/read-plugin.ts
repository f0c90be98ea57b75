import type { ProfileFile } from '../files/profile-file';
import { NO_FACTS, type PluginFacts } from './facts';

/** `web-tree-sitter/web-tree-sitter.wasm`, and `@vscode/tree-sitter-wasm/wasm/tree-sitter-<language>.wasm`. */
export type ParserPart = 'runtime' | 'python' | 'javascript';

export interface PluginReader {
  /** Takes all of a profile's files, and looks at those of the plugin. */
  read(files: readonly ProfileFile[]): Promise<PluginFacts>;
}

export function createPluginReader(load: (name: ParserPart) => Promise<Uint8Array>): PluginReader {
  return { read: () => load('runtime').then(() => NO_FACTS) };
}

import type { Tree } from 'web-tree-sitter';
import type { Spot } from './facts';
import type { Evaluator } from './values/evaluator';

/** The plugin's code, as the reader has loaded it. */
export interface LoadedCode {
  readonly evaluator: Evaluator;
  /** Lends a file's full syntax tree to `visit`. Undefined for a file that is not Python or JavaScript. */
  withTree<T>(path: string, visit: (tree: Tree) => T): T | undefined;
}

export interface CodeQuery {
  readonly words: readonly string[];
}

export type CodeMatches = readonly Spot[];

/** Every name and string in the code that holds one of the words. */
export function searchCode({ evaluator, withTree }: LoadedCode, { words }: CodeQuery): CodeMatches {
  return evaluator.program.modules.flatMap(
    ({ path }) =>
      withTree(path, ({ rootNode }) =>
        rootNode
          .descendantsOfType(['identifier', 'property_identifier', 'string_content', 'string_fragment'])
          .filter(({ text }) => words.some((word) => text.includes(word)))
          .map(({ startIndex: start, endIndex: end }) => ({ path, start, end })),
      ) ?? [],
  );
}

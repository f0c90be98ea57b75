import { Parser, type Language } from 'web-tree-sitter';
import { memoize } from '../basics/collections';
import type { ProfileFile } from '../files/profile-file';
import type { SourceTree } from './lint/guards';
import type { SyntaxIssue } from './lint/lint';
import { refusedStatements } from './lint/python-statements';
import { lowerJavaScript } from './syntax/javascript';
import { lowerPython } from './syntax/python';
import { parseRaw } from './syntax/raw-tree';
import { indexModule, type Module } from './values/scopes';

export interface ParsedFile {
  readonly file: ProfileFile;
  /** The text as it was parsed. It has the file's offsets. */
  readonly source: string;
  readonly isPython: boolean;
  readonly grammar: Language;
  /** Absent where the file is nested too deeply. */
  readonly module?: Module;
  /** The offset of the first thing that tree-sitter could not parse. */
  readonly faultAt?: number;
  readonly refused: readonly SyntaxIssue[];
}

/** Both languages end a line at a lone CR, and the grammars do not. The offsets stay as they are. */
export const sourceOf = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

function parse(source: string, grammar: Language): ReturnType<typeof parseRaw> {
  const parser = new Parser();
  try {
    return parseRaw(parser, grammar, source);
  } finally {
    parser.delete();
  }
}

export function parseFile(file: ProfileFile, isPython: boolean, grammar: Language): ParsedFile {
  const source = sourceOf(file.text);
  const unparsed = { file, source, isPython, grammar, refused: [] };
  try {
    const { root, faultAt } = parse(source, grammar);
    const isBroken = faultAt !== undefined;
    const body = (isPython ? lowerPython : lowerJavaScript)(root, source);
    const module = indexModule({ path: file.path, isPython, isBroken }, body);
    return { ...unparsed, module, faultAt, refused: isPython && !isBroken ? refusedStatements(root, source) : [] };
  } catch (error) {
    if (error instanceof RangeError) return unparsed;
    throw error;
  }
}

/** Parses the file again. Only the few with a finding need their tree, and keeping all trees would cost memory. */
export const treeOf = memoize(({ source, isPython, grammar }: ParsedFile): SourceTree => ({
  root: parse(source, grammar).root,
  source,
  isPython,
}));

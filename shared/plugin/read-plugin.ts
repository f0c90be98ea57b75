import { Language, Parser } from 'web-tree-sitter';
import { unique } from '../basics/collections';
import { pluginFiles } from '../files/plugin-file';
import type { ProfileFile } from '../files/profile-file';
import { entryPoints, languageOf, maybeImported } from './entry-points';
import type { CodeLanguage, PluginFacts } from './facts';
import { readNodeClasses } from './node-classes';
import { readProfileWrites } from './profile-writes';
import { searchCode, type CodeMatches, type CodeQuery, type LoadedCode } from './search-code';
import { lowerJavaScript } from './syntax/javascript';
import { lowerPython } from './syntax/python';
import { parseRaw } from './syntax/raw-tree';
import { Evaluator } from './values/evaluator';
import { loadProgram, type Program } from './values/program';
import { indexModule, type Module } from './values/scopes';

/** `web-tree-sitter/web-tree-sitter.wasm`, and `@vscode/tree-sitter-wasm/wasm/tree-sitter-<language>.wasm`. */
export type ParserPart = 'runtime' | CodeLanguage;

export interface PluginReader {
  /** Takes all of a profile's files, and looks at those of the plugin. */
  read(files: readonly ProfileFile[]): Promise<PluginFacts>;
  search(files: readonly ProfileFile[], query: CodeQuery): Promise<CodeMatches>;
}

interface Parsed {
  readonly text: string;
  readonly module?: Module;
  readonly fault?: string;
  readonly faultAt?: number;
}

/** Both languages end a line at a lone CR, and the grammars do not. The offsets stay as they are. */
const sourceOf = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

function parse({ path, text }: ProfileFile, isPython: boolean, grammar: Language): Parsed {
  const parser = new Parser();
  try {
    const source = sourceOf(text);
    const { root, faultAt } = parseRaw(parser, grammar, source);
    const body = (isPython ? lowerPython : lowerJavaScript)(root, source);
    const module = indexModule({ path, isPython, isBroken: faultAt !== undefined }, body);
    if (faultAt === undefined) return { text, module };
    return {
      text,
      module,
      faultAt,
      fault: `It has a syntax error near line ${source.slice(0, faultAt).split('\n').length}.`,
    };
  } catch (error) {
    if (error instanceof RangeError) return { text, fault: 'It is nested too deeply.' };
    throw error;
  } finally {
    parser.delete();
  }
}

let runtime: Promise<void> | undefined;

export function createPluginReader(load: (name: ParserPart) => Promise<Uint8Array>): PluginReader {
  const grammars = new Map<CodeLanguage, Language>();
  // By text, as files that cross from another thread are new objects each time.
  let remembered = new Map<string, Parsed>();

  async function prepare(language: CodeLanguage): Promise<void> {
    if (grammars.has(language)) return;
    runtime ??= load('runtime')
      .then((wasmBinary) => Parser.init({ wasmBinary, locateFile: (name: string) => name }))
      .catch((error: unknown) => {
        runtime = undefined;
        throw error;
      });
    const [bytes] = await Promise.all([load(language), runtime]);
    grammars.set(language, await Language.load(bytes));
  }

  async function loadCode(given: readonly ProfileFile[]): Promise<LoadedCode & { parsed: Map<string, Parsed> }> {
    const files = new Map(pluginFiles(given).map((file) => [file.path, file]));
    const entries = entryPoints([...files.values()]);
    for (const language of unique(entries.flatMap((file) => languageOf(file) ?? []))) await prepare(language);

    const parsed = new Map<string, Parsed>();
    const open = (path: string): Module | undefined => {
      const [file, known] = [files.get(path)!, parsed.get(path) ?? remembered.get(path)];
      const language = languageOf(file);
      const grammar = language && grammars.get(language);
      if (grammar) parsed.set(path, known?.text === file.text ? known : parse(file, language === 'python', grammar));
      return parsed.get(path)?.module;
    };
    const follow = (from: readonly ProfileFile[]): Program =>
      loadProgram(
        [...files.keys()],
        from.map(({ path }) => path),
        open,
        (path) => /\bsys\.path\b|\baddsitedir\b/.test(files.get(path)!.text),
      );
    const named = follow(entries);
    const more = maybeImported(
      [...files.values()],
      named.modules.map(({ path }) => files.get(path)!),
    );
    const program = more.length > 0 ? follow([...entries, ...more]) : named;
    remembered = parsed;

    const withTree: LoadedCode['withTree'] = (path, visit) => {
      const file = files.get(path);
      const language = file && languageOf(file);
      const grammar = language && grammars.get(language);
      if (!grammar) return undefined;
      const parser = new Parser();
      const tree = parser.setLanguage(grammar).parse(sourceOf(file.text))!;
      try {
        return visit(tree);
      } finally {
        tree.delete();
        parser.delete();
      }
    };
    return { evaluator: new Evaluator(program), parsed, withTree };
  }

  return {
    async read(files) {
      const { evaluator, parsed } = await loadCode(files);
      return {
        ...readNodeClasses(evaluator),
        writes: readProfileWrites(evaluator),
        read: [...parsed].flatMap(([path, { fault }]) => (fault ? [] : path)),
        unread: [...parsed].flatMap(([path, { fault }]) => (fault ? { path, reason: fault } : [])),
        syntaxErrors: [...parsed].flatMap(([path, { faultAt: at }]) =>
          at === undefined
            ? []
            : { path, start: at, end: at, message: 'This is a syntax error, so the plugin cannot start.' },
        ),
      };
    },
    search: async (files, query) => searchCode(await loadCode(files), query),
  };
}

import { Language, Parser } from 'web-tree-sitter';
import { unique } from '../basics/collections';
import { pluginFiles } from '../files/plugin-file';
import type { ProfileFile } from '../files/profile-file';
import { entryPoints, languageOf, maybeImported } from './entry-points';
import type { CodeLanguage, PluginFacts } from './facts';
import { lintFile, sourceTypesOf } from './lint-file';
import { warmUp } from './lint/client';
import type { Lint, Linter } from './lint/lint';
import { readNodeClasses } from './node-classes';
import { parseFile, sourceOf, type ParsedFile } from './parse-file';
import { readProfileWrites } from './profile-writes';
import { readSourceFacts, type LintedCode, type LintedFile } from './read-source-facts';
import { searchCode, type CodeMatches, type CodeQuery, type LoadedCode } from './search-code';
import { Evaluator } from './values/evaluator';
import { loadProgram, type Program } from './values/program';
import type { Module } from './values/scopes';

/** `web-tree-sitter/web-tree-sitter.wasm`, and `@vscode/tree-sitter-wasm/wasm/tree-sitter-<language>.wasm`. */
export type ParserPart = 'runtime' | CodeLanguage;

export interface PluginReader {
  /** Takes all of a profile's files, and looks at those of the plugin. */
  read(files: readonly ProfileFile[]): Promise<PluginFacts>;
  search(files: readonly ProfileFile[], query: CodeQuery): Promise<CodeMatches>;
}

interface LoadedFiles extends LoadedCode {
  /** Waits for the linters. */
  linted(): Promise<LintedCode>;
}

let runtime: Promise<void> | undefined;

export function createPluginReader(load: (name: ParserPart) => Promise<Uint8Array>, linter: Linter): PluginReader {
  const grammars = new Map<CodeLanguage, Language>();
  // By text, as files that cross from another thread are new objects each time.
  let remembered = new Map<string, ParsedFile>();

  async function prepare(language: CodeLanguage): Promise<void> {
    if (grammars.has(language)) return;
    warmUp(linter, language);
    runtime ??= load('runtime')
      .then((wasmBinary) => Parser.init({ wasmBinary, locateFile: (name: string) => name }))
      .catch((error: unknown) => {
        runtime = undefined;
        throw error;
      });
    const [bytes] = await Promise.all([load(language), runtime]);
    grammars.set(language, await Language.load(bytes));
  }

  async function loadCode(given: readonly ProfileFile[]): Promise<LoadedFiles> {
    const files = new Map(pluginFiles(given).map((file) => [file.path, file]));
    const entries = entryPoints([...files.values()]);
    for (const language of unique(entries.flatMap((file) => languageOf(file) ?? []))) await prepare(language);

    const parsed = new Map<string, ParsedFile>();
    const lints = new Map<string, Promise<Lint>>();
    const open = (path: string): Module | undefined => {
      const file = files.get(path)!;
      const language = languageOf(file);
      const grammar = language && grammars.get(language);
      if (!grammar || parsed.has(path)) return parsed.get(path)?.module;
      const known = remembered.get(path);
      const isSame = known?.file.text === file.text && known.file.encoding.charset === file.encoding.charset;
      const current = isSame ? known : parseFile(file, language === 'python', grammar);
      parsed.set(path, current);
      // The linter works on this file while the next ones are parsed.
      const context = { isEntry: entries.includes(file), sourceTypes: sourceTypesOf(path, files) };
      lints.set(path, lintFile(current, context, linter));
      return current.module;
    };
    const follow = (from: readonly ProfileFile[], openModule = open): Program =>
      loadProgram(
        [...files.keys()],
        from.map(({ path }) => path),
        openModule,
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
    const reach: LintedCode['reach'] = (isFollowed) => {
      const { modules } = follow(entries, (path) => {
        const module = parsed.get(path)?.module;
        return module && { ...module, imports: module.imports.filter((imported) => isFollowed(module, imported)) };
      });
      return new Set(modules.map(({ path }) => path));
    };
    async function linted(): Promise<LintedCode> {
      const results = new Map<string, LintedFile>();
      for (const [path, lint] of lints) results.set(path, { parsed: parsed.get(path)!, lint: await lint });
      return { program, entries: entries.map(({ path }) => path), files: results, reach };
    }
    return { evaluator: new Evaluator(program), withTree, linted };
  }

  return {
    async read(files) {
      const { evaluator, linted } = await loadCode(files);
      return {
        ...readNodeClasses(evaluator),
        writes: readProfileWrites(evaluator),
        ...readSourceFacts(await linted()),
      };
    },
    search: async (files, query) => searchCode(await loadCode(files), query),
  };
}

// Turns each file's lint into facts about the plugin. A syntax error counts only in a file that the plugin really
// loads, and a name is undefined only if no other file and no trick at run time can define it.

import { groupBy } from '../basics/collections';
import { LineIndex, lineEnd, lineStart } from '../text/lines';
import type { Span } from '../text/text-edit';
import type { PluginFacts } from './facts';
import { definedElsewhere } from './lint/defined-elsewhere';
import { importTime, isNameGuarded, type ImportTime } from './lint/guards';
import type { Lint } from './lint/lint';
import { treeOf, type ParsedFile } from './parse-file';
import { NO_SOURCE_FACTS, type SourceError, type SourceFacts, type UndefinedName } from './source-facts';
import type { Of } from './syntax/tree';
import { INTERFACES, submoduleName, type Program } from './values/program';
import type { Module } from './values/scopes';

export interface LintedFile {
  readonly parsed: ParsedFile;
  readonly lint: Lint;
}

export interface LintedCode {
  readonly program: Program;
  readonly entries: readonly string[];
  readonly files: ReadonlyMap<string, LintedFile>;
  /** The paths that the entry points reach through the chosen imports alone. */
  reach(isFollowed: (module: Module, imported: Of<'import'>) => boolean): ReadonlySet<string>;
}

export function readSourceFacts(code: LintedCode): SourceFacts & Pick<PluginFacts, 'read' | 'unread'> {
  const facts = isPolyglot1(code.program)
    ? { ...NO_SOURCE_FACTS, isPolyglot1: true }
    : { syntaxErrors: syntaxErrors(code), undefinedNames: undefinedNames(code), isPolyglot1: false };
  const unread = [...code.files].flatMap(([path, file]) => {
    const isAccountedFor = facts.isPolyglot1 || facts.syntaxErrors.some((error) => error.path === path);
    const reason = whyUnread(file, isAccountedFor);
    return reason ? { path, reason } : [];
  });
  const unreadPaths = new Set(unread.map(({ path }) => path));
  return { ...facts, read: [...code.files.keys()].filter((path) => !unreadPaths.has(path)), unread };
}

function isPolyglot1({ modules }: Program): boolean {
  const imported = modules.flatMap(({ isPython, imports }) =>
    isPython ? imports.map(({ module, member }) => submoduleName(module, member ?? '')) : [],
  );
  return (
    imported.some((name) => name.startsWith('polyglot.nodeserver_api')) &&
    !imported.some((name) => INTERFACES.test(name))
  );
}

/** Tree-sitter may have read a file that has an error. It is still named here if no problem tells of that error. */
function whyUnread({ parsed: { source, faultAt }, lint }: LintedFile, isAccountedFor: boolean): string | undefined {
  if (lint.isTooDeep) return 'It is nested too deeply.';
  const lineAt = (offset: number): number => new LineIndex(source).positionAt(offset).line;
  const [error] = lint.errors;
  if (error && (faultAt !== undefined || !isAccountedFor))
    return `It has a syntax error near line ${lineAt(visible(source, error).start)}.`;
  return faultAt === undefined ? undefined : `The designer cannot follow the syntax near line ${lineAt(faultAt)}.`;
}

/** A span that can be underlined: on one line, and on the last character before it if it would show nothing. */
function visible(source: string, span: Span): Span {
  const isAtEnd = source.slice(span.start).trim() === '';
  const start = isAtEnd ? Math.max(0, Math.min(span.start, source.trimEnd().length - 1)) : span.start;
  const end = lineEnd(source, start);
  if (start === end && start > lineStart(source, start)) return { start: start - 1, end };
  return { start, end: Math.min(Math.max(span.end, start + 1), end) };
}

function syntaxErrors({ program, entries, files, reach }: LintedCode): SourceError[] {
  const broken = [...files].filter(([, { lint }]) => lint.errors.length > 0);
  if (broken.length === 0) return [];

  function timeOf(module: Module, { module: name, member, start }: Of<'import'>): ImportTime {
    const { parsed } = files.get(module.path)!;
    // Both tests only save parsing the file again.
    const isOwn = [name, submoduleName(name, member ?? '')].some((each) => program.find(each, module));
    if (!isOwn || (module.isPython && start === lineStart(parsed.source, start))) return 'start';
    return importTime(treeOf(parsed), start, entries.includes(module.path));
  }
  const loaded = reach((module, imported) => timeOf(module, imported) !== 'excused');
  const loadedAtStart = reach((module, imported) => timeOf(module, imported) === 'start');

  return broken
    .filter(([path]) => loaded.has(path))
    .flatMap(([path, { parsed, lint }]) =>
      lint.errors.map((error) => ({
        path,
        ...visible(parsed.source, error),
        message: error.message,
        isPython: parsed.isPython,
        // Of several files that look like the entry point, Polyglot starts only one.
        stopsStart: entries.length === 1 && loadedAtStart.has(path),
      })),
    );
}

function undefinedNames({ program, files }: LintedCode): UndefinedName[] {
  const isDefinedElsewhere = definedElsewhere(program, ({ path }) => files.get(path)!.parsed.source);
  const implicit = new Set([...files.values()].flatMap(({ lint }) => lint.implicitGlobals ?? []));
  return program.modules.flatMap((module) => {
    const { path, isPython } = module;
    const { parsed, lint } = files.get(path)!;
    const faulty = lint.undefinedNames
      .filter((use) => !implicit.has(use.name) && !isDefinedElsewhere(module, use))
      .filter((use) => !module.isBroken && !isNameGuarded(treeOf(parsed), use))
      .sort((a, b) => a.start - b.start);
    return [...groupBy(faulty, ({ name }) => name).values()].map((uses) => ({
      ...uses[0]!,
      path,
      isPython,
      uses: uses.length,
    }));
  });
}

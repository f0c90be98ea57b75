// What a rename has to know beyond the facts: every spelling of an id or a unit, whether or not the reader understood
// it, and where each of those values goes. It runs only when an id or a unit has changed.

import type { Tree } from 'web-tree-sitter';
import { CodeIndex, keyOfClass, spotOfSite } from './code-index';
import type { Spot } from './facts';
import { findBorrowedMethods, type BorrowedMethod } from './search-borrowed';
import { findTokens, stemOf, type Token } from './search-spellings';
import { findUnit } from './search-units';
import { make } from './syntax/tree';
import type { Use } from './trace-flow';
import { Tracer } from './trace-uses';
import type { Evaluator } from './values/evaluator';
import { holderOf } from './values/scopes';
import { classAround, isSelf } from './values/self';
import { whereIs } from './values/value';

/** The plugin's code, as the reader has loaded it. */
export interface LoadedCode {
  readonly evaluator: Evaluator;
  /** Lends a file's full syntax tree to `visit`. Undefined for a file that is not Python or JavaScript. */
  withTree<T>(path: string, visit: (tree: Tree) => T): T | undefined;
}

export interface CodeQuery {
  readonly words: readonly string[];
  readonly units: readonly number[];
  /** The files to look for the words in, read or not. */
  readonly paths: readonly string[];
  /** Functions whose use of their command's id, or of its parameters' keys, is wanted. A class means its `runCmd`. */
  readonly handlers: readonly (Spot & { readonly part: 'cmd' | 'query' })[];
}

interface Match extends Spot {
  /** The class around it and that class's heirs, by `keyOfClass`. */
  readonly classes: readonly string[];
}

export interface Spelling extends Token, Match {
  /** The first name of `holder` is the node itself. */
  readonly isOnSelf: boolean;
  /** The first name of `holder` belongs to a module, so any class may use it. */
  readonly isOnGlobal: boolean;
  /** The function around it. */
  readonly inFunction?: Spot;
  readonly uses: readonly Use[];
}

export interface UnitMatch extends Match {
  readonly unit: number;
  /** The texts in the same call, entry or row. */
  readonly beside: readonly string[];
}

export interface CodeMatches {
  readonly spellings: readonly Spelling[];
  readonly units: readonly UnitMatch[];
  readonly borrowed: readonly BorrowedMethod[];
  /** For each of the query's handlers. */
  readonly handlerUses: readonly (readonly Use[])[];
}

/** Spares parsing a file in which nothing can be found. */
export const maySpell = (text: string, word: string): boolean => text.includes(stemOf(word) ?? word);

export function searchCode({ evaluator, withTree }: LoadedCode, query: CodeQuery): CodeMatches {
  const index = new CodeIndex(evaluator);
  const classesAround = (spot: Spot): string[] => {
    const scope = index.scopeAt(spot);
    return index.heirsOf(scope && classAround(scope)).map(keyOfClass);
  };
  const tokens = query.paths.flatMap(
    (path) =>
      withTree(path, ({ rootNode }) => {
        const text = ' '.repeat(rootNode.startIndex) + rootNode.text;
        return query.words.flatMap((word) => findTokens(rootNode, text, word)).map((token) => ({ ...token, path }));
      }) ?? [],
  );

  const tracers = new Map(query.words.map((word) => [word, new Tracer(index, word)]));
  const traces = tokens.map(({ word, path, start }) => {
    const sites = index.literals
      .get(word)
      ?.filter((site) => site.expr.start === start && site.scope.module.path === path);
    return tracers.get(word)!.traceLiteral(sites ?? []);
  });
  const spellings = tokens.map((token, at): Spelling => {
    const scope = index.scopeAt(token);
    const name = token.holder?.[0];
    return {
      ...token,
      classes: classesAround(token),
      isOnSelf: !!scope && name !== undefined && isSelf(make('name', token, { name }), scope),
      isOnGlobal: !!scope && !!name && name !== 'this' && !holderOf(name, scope)?.owner,
      inFunction: scope?.owner!.kind === 'function' ? whereIs(scope.owner, scope) : undefined,
      uses: traces[at]!(),
    };
  });

  return {
    spellings,
    units: query.units.flatMap((unit) =>
      findUnit(index, unit, query.words).map(({ site, beside }) => {
        const spot = spotOfSite(site);
        return { ...spot, unit, beside, classes: classesAround(spot) };
      }),
    ),
    borrowed: findBorrowedMethods(index),
    handlerUses: query.handlers.map((handler) => {
      const scope = index.scopeAt(handler);
      if (scope?.owner!.start !== handler.start) return [];
      const dispatchers = scope.owner!.kind === 'class' ? (evaluator.classMember(scope, 'runCmd') ?? []) : undefined;
      const bodies = dispatchers?.flatMap((value) => (value.kind === 'function' ? value.scope : [])) ?? [scope];
      return bodies.flatMap((body) => new Tracer(index).traceCommand(body, handler.part));
    }),
  };
}

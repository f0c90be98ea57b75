import type { Span } from '../text/text-edit';

export interface SourceError extends Span {
  readonly path: string;
  /** What is wrong, without what follows from it. */
  readonly message: string;
  readonly isPython: boolean;
  /** The file is loaded at every start, and nothing catches its failure. */
  readonly stopsStart: boolean;
}

/** Spans the first use in its file. */
export interface UndefinedName extends Span {
  readonly path: string;
  readonly name: string;
  readonly isPython: boolean;
  readonly uses: number;
}

/** What is known of the code without following its values. */
export interface SourceFacts {
  readonly syntaxErrors: readonly SourceError[];
  readonly undefinedNames: readonly UndefinedName[];
  /** It is written for the first Polyglot, on Python 2, so its syntax and names are not judged. */
  readonly isPolyglot1: boolean;
}

export const NO_SOURCE_FACTS: SourceFacts = { syntaxErrors: [], undefinedNames: [], isPolyglot1: false };

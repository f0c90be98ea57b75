import type { Span } from '../text/text-edit';

export interface SourceError extends Span {
  readonly path: string;
  readonly message: string;
}

/** What is known of the code without following its values. */
export interface SourceFacts {
  readonly syntaxErrors: readonly SourceError[];
}

export const NO_SOURCE_FACTS: SourceFacts = { syntaxErrors: [] };

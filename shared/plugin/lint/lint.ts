// Finds what stops one file from running: syntax errors, and names that nothing defines. Tree-sitter cannot, because it
// is made to accept broken code. So Python goes to Ruff, and JavaScript to Acorn and eslint-scope.

import type { Span } from '../../text/text-edit';

export interface SyntaxIssue extends Span {
  /** One or two whole sentences. */
  readonly message: string;
}

/** A use of a name that its file does not define. */
export interface NameUse extends Span {
  readonly name: string;
}

export interface Lint {
  readonly errors: readonly SyntaxIssue[];
  /** Empty where there are errors. */
  readonly undefinedNames: readonly NameUse[];
  /** The globals that JavaScript outside strict mode creates by assigning to them. */
  readonly implicitGlobals?: readonly string[];
  /** The parser ran out of stack, so nothing is known. */
  readonly isTooDeep?: boolean;
}

export interface PythonRequest {
  readonly language: 'python';
  readonly source: string;
  /** That of the file on disk. */
  readonly charset: string;
  /** Python runs it as the script, and does not import it. */
  readonly isEntry: boolean;
  /** What `refusedStatements` found. */
  readonly refused: readonly SyntaxIssue[];
}

export type SourceType = 'commonjs' | 'module';

export interface JavaScriptRequest {
  readonly language: 'javascript';
  readonly source: string;
  /** Each type that Node may take the file for. */
  readonly sourceTypes: readonly SourceType[];
}

export type LintRequest = PythonRequest | JavaScriptRequest;
export type Linter = (request: LintRequest) => Promise<Lint>;

export const NO_LINT: Lint = { errors: [], undefinedNames: [] };
export const TOO_DEEP: Lint = { ...NO_LINT, isTooDeep: true };

export const CONFLICT_MESSAGE = 'This line marks a Git conflict that was not resolved.';

export const isConflictMarker = (line: string): boolean => /^(?:<{7}|={7}|>{7})(?:\s|$)/.test(line);

import { lineEnd, lineStart } from '../../text/lines';
import { NO_LINT, type Lint, type PythonRequest, type SyntaxIssue } from './lint';
import { indentError, scanLayout } from './python-layout';
import { describeError } from './python-messages';
import type { RuffDiagnostic } from './ruff';

const CODING_LINE = /^(?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/;
/** The comment by which an author tells other linters that a name is fine. */
const NAME_EXCUSED = /#\s*(?:noqa(?!:)|noqa:.*\bF(?:821|405)|pylint:\s*disable=.*(?:undefined-variable|E0602))/i;

export function lintPython(file: PythonRequest, diagnostics: readonly RuffDiagnostic[]): Lint {
  const { source } = file;
  const unreadable = encodingError(file);
  if (unreadable) return { ...NO_LINT, errors: [unreadable] };
  const errors = syntaxErrors(
    file,
    [...diagnostics].sort((a, b) => a.start - b.start),
  );
  if (errors.length > 0) return { ...NO_LINT, errors };
  const undefinedNames = diagnostics
    .filter(({ kind, end }) => kind === 'name' && !NAME_EXCUSED.test(source.slice(end, lineEnd(source, end))))
    .map(({ start, end }) => ({ start, end, name: source.slice(start, end) }));
  return { errors, undefinedNames };
}

function syntaxErrors({ source, refused }: PythonRequest, diagnostics: readonly RuffDiagnostic[]): SyntaxIssue[] {
  const stumble = diagnostics.find(({ kind }) => kind === 'parser');
  const others = diagnostics.filter(({ kind }) => kind === 'compiler');
  if (!stumble && others.length + refused.length === 0 && !source.includes('\t')) return [];
  // Python 3.11 takes f"{x for x in y}", which Ruff does not. What follows it cannot be judged.
  if (stumble?.message === 'f-string: expecting `}`' && /^(?:async\s+)?for\b/.test(source.slice(stumble.start)))
    return [];

  const layout = scanLayout(source);
  const badIndent = indentError(layout);
  if (badIndent && (!stumble || badIndent.start <= stumble.start)) return [badIndent];
  if (stumble) {
    const { bracketError } = layout;
    const error = describeError(source, layout, stumble);
    return [bracketError && bracketError.from <= stumble.start ? bracketError : error];
  }
  const errors = [...others.map((other) => describeError(source, layout, other)), ...refused];
  const onePerLine = new Map(errors.reverse().map((error) => [lineStart(source, error.start), error]));
  return [...onePerLine.values()].sort((a, b) => a.start - b.start);
}

function encodingError({ source, charset, isEntry }: PythonRequest): SyntaxIssue | undefined {
  const at = (start: number, message: string): SyntaxIssue => ({ start, end: start + 1, message });
  if (charset.startsWith('utf-16')) return at(0, 'The file is saved as UTF-16. Save it as UTF-8.');
  if (source.includes('\0')) return at(source.indexOf('\0'), 'There is a null character here.');
  const declared = CODING_LINE.exec(source)?.[1];
  if (charset === 'utf-8' || (declared && !/^utf-?8/i.test(declared))) return undefined;

  // Python skips a comment without decoding it, except in a script that has no coding line.
  const skipped = isEntry && !declared ? [] : scanLayout(source).comments;
  const foreign = [...source.matchAll(/[^\0-\x7f]+/g)].find(
    ({ 0: run, index }) =>
      // A file that is UTF-8 in part shows those parts as pairs such as “Â°”.
      !/^[Â-ô]./.test(run) && !skipped.some(({ start, end }) => start <= index && index < end),
  );
  return foreign && at(foreign.index, `“${foreign[0][0]}” is not saved as UTF-8. Save the file as UTF-8.`);
}

import { indentAt, LineIndex, lineEnd, lineStart } from '../../text/lines';
import { CONFLICT_MESSAGE, isConflictMarker, type SyntaxIssue } from './lint';
import { tryBefore, type Layout } from './python-layout';
import type { RuffDiagnostic } from './ruff';

/** For those of Ruff's messages that speak of the parser rather than of the code. */
const REWORDED: readonly (readonly [RegExp, string])[] = [
  [/^Expected a statement$/, 'A statement cannot start or go on like this'],
  [/^Simple statements must be separated.*/, 'The statement should end here, or an operator or comma is missing'],
  [/^Got unexpected token \u00a0$/, 'This is a no-break space, which is not allowed outside strings and comments'],
  [/^Got unexpected token (.)$/su, 'The character “$1” is not allowed here'],
  [/^An `except` block as not the last.*/, 'A bare “except” must be the last one of its “try”'],
  [/^Unexpected indentation$/, 'This line is indented, but no block starts before it'],
  [/^Multiple exception types must be parenthesized.*/, 'Write “except (A, B):” or “except A as name:”'],
  [/^f-string: /, 'In this f-string: '],
  [/ on Python 3\.11 \(syntax was added in (Python [\d.]+)\)$/, ' before $1'],
  [/, found newline$/, ', but the line ends'],
  [/, found identifier$/, ', found a name'],
];

function reword(message: string): string {
  const reworded = REWORDED.reduce((text, [pattern, plain]) => text.replace(pattern, plain), message);
  return `${reworded.replace(/`([^`]+)`/g, '“$1”').replace(/^[a-z]/, (letter) => letter.toUpperCase())}.`;
}

export function describeError(source: string, layout: Layout, { start, end, message }: RuffDiagnostic): SyntaxIssue {
  const before = source.slice(lineStart(source, start), start);
  if (isConflictMarker(before + source.slice(start, lineEnd(source, start))))
    return { start: start - before.length, end: lineEnd(source, start), message: CONFLICT_MESSAGE };

  const python2 = /(?:^|[:;])\s*(print|exec)\s+$/.exec(before)?.[1];
  if (python2) return { start, end, message: `“${python2}” needs brackets: without them it is Python 2.` };

  if (message === 'Got unexpected unicode') {
    const backslash = source.lastIndexOf('\\', start - 1);
    return { start: backslash, end: backslash + 2, message: 'This escape is not valid. Write “\\\\” for a backslash.' };
  }

  // Ruff reports each use, but the one cause is the declaration.
  const [, name, declaredOn] = /^Name `(.*)` is used prior to global declaration on line (\d+)/.exec(message) ?? [];
  if (declaredOn) {
    const line = new LineIndex(source).offsetAt({ line: Number(declaredOn), column: 1 });
    const at = { start: line + indentAt(source, lineEnd(source, line)).length, end: lineEnd(source, line) };
    return { ...at, message: `“${name}” is used above this “global”, which must come first.` };
  }

  const unfinished = message.startsWith('Expected `except` or `finally`') && tryBefore(source, layout, start);
  if (!unfinished) return { start, end, message: reword(message) };
  const { line } = new LineIndex(source).positionAt(unfinished.start);
  return { start, end, message: `The “try” on line ${line} has no “except” or “finally”.` };
}

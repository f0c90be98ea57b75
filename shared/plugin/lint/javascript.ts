import { parse, type Program } from 'acorn';
import { analyze } from 'eslint-scope';
import { builtin, node, nodeBuiltin } from 'globals/globals.json';
import { lineEnd, lineStart } from '../../text/lines';
import {
  CONFLICT_MESSAGE,
  isConflictMarker,
  NO_LINT,
  TOO_DEEP,
  type JavaScriptRequest,
  type Lint,
  type SourceType,
  type SyntaxIssue,
} from './lint';

/** Like the real global object, these also inherit `hasOwnProperty` and its kin. */
const GLOBALS = { commonjs: { ...builtin, ...node }, module: { ...builtin, ...nodeBuiltin } };
/** The comment by which an author tells ESLint of a global. */
const GLOBAL_COMMENT = /\/\*\s*globals?\s([^*]*)\*\//g;

interface AcornError extends SyntaxError {
  readonly pos: number;
  readonly raisedAt: number;
}

/** Where the file fails as each of its types, the one that got furthest is the one meant. */
export function lintJavaScript({ source, sourceTypes }: JavaScriptRequest): Lint {
  let furthest: AcornError | undefined;
  for (const sourceType of sourceTypes) {
    try {
      return findUndefined(parse(source, { ecmaVersion: 'latest', sourceType, ranges: true }), source, sourceType);
    } catch (error) {
      if (error instanceof RangeError || /stack space/.test(String(error))) return TOO_DEEP;
      if (!(error instanceof SyntaxError)) throw error;
      if (!furthest || (error as AcornError).pos > furthest.pos) furthest = error as AcornError;
    }
  }
  // Node 18 and 20 take `import … assert { type: 'json' }`, which never became standard.
  if (/^assert\s*\{/.test(source.slice(furthest!.pos))) return NO_LINT;
  return { ...NO_LINT, errors: [describeError(source, furthest!)] };
}

function describeError(source: string, { pos: start, raisedAt, message }: AcornError): SyntaxIssue {
  const end = Math.max(start, Math.min(raisedAt, lineEnd(source, start)));
  const line = { start: lineStart(source, start), end: lineEnd(source, start) };
  if (isConflictMarker(source.slice(line.start, line.end))) return { ...line, message: CONFLICT_MESSAGE };
  const cause = message.replace(/ \(\d+:\d+\)$/, '');
  if (cause.includes('sourceType: module'))
    return { start, end, message: 'Node takes this file for CommonJS, which has no “import” or “export”.' };
  if (cause !== 'Unexpected token') return { start, end, message: `${cause.replace(/'([^']+)'/g, '“$1”')}.` };
  if (start >= source.length) return { start, end, message: 'The file ends too early. A bracket may be left open.' };
  return { start, end, message: `“${source.slice(start, Math.min(end, start + 30))}” is not expected here.` };
}

function findUndefined(program: Program, source: string, sourceType: SourceType): Lint {
  // Acorn's types and ESTree's describe the same tree.
  const tree = program as unknown as Parameters<typeof analyze>[0];
  const { globalScope } = analyze(tree, { ecmaVersion: 2025, sourceType, ignoreEval: true });
  const declared = [...source.matchAll(GLOBAL_COMMENT)].flatMap(([, names]) => names!.match(/[\w$]+/g) ?? []);
  const unresolved = globalScope!.through.filter(
    ({ identifier: { name } }) => !(name in GLOBALS[sourceType]) && !declared.includes(name),
  );
  return {
    errors: [],
    undefinedNames: unresolved.map(({ identifier: { name, range } }) => ({ name, start: range![0], end: range![1] })),
    implicitGlobals: unresolved
      .filter((reference) => reference.isWriteOnly() && !reference.from.isStrict)
      .map(({ identifier }) => identifier.name),
  };
}

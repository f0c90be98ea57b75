// The keys of an NLS file that the plugin writes from text in its code:
//
//     nls = open('profile/nls/en_us.txt', 'w')
//     nls.write('ND-hub-NAME = Hub\n')
//     nls.write(f'INPUT-{index} = {name}\n')
//
// gives `ND-hub-NAME` and `INPUT-*`. If a whole line cannot be worked out, nothing is known.

import { unique } from '../basics/collections';
import type { Expr, Of } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { behind, callTo, originsOf, receiverOf } from './values/origins';
import { textParts } from './values/text-parts';
import { textOf } from './values/texts';
import { argumentOf, beside, GAP, type Frame, type Term } from './values/value';

type Call = Term<Of<'call'>>;

const MOST_STEPS = 20_000;
const DEEPEST = 1000;
const MOST_TEXTS = 16;

/** Only the lines matter, so many texts of whole lines can be put together into one. */
function fewer(texts: string[]): string[] {
  if (texts.length <= MOST_TEXTS) return texts;
  if (!texts.every((text) => text === '' || text.includes('\n'))) return [GAP];
  return [`${unique(texts.flatMap((text) => text.split('\n'))).join('\n')}\n`];
}

/** What is not known before a key may be a whole template. Before a hyphen or `=`, it is a part of the key. */
const isUnknownLine = (line: string): boolean => !line.includes('=') || /^\0[^-=\s]/.test(line);

/** The texts that a term can give, with `GAP` for what is not known. */
function textsOf(evaluator: Evaluator, start: Term): string[] {
  let steps = 0;
  let isCutShort = false;
  const path = new Set<Expr>();
  const known = new Map<Expr, { frame: Frame; texts: string[] }>();

  function follow(term: Term | undefined): string[] {
    if (!term) return [GAP];
    const { expr, frame } = term;
    const earlier = known.get(expr);
    if (earlier?.frame === frame) return earlier.texts;
    isCutShort ||= ++steps > MOST_STEPS || path.size > DEEPEST;
    // `text += line` in a loop comes back to itself, and adds nothing new.
    if (isCutShort || path.has(expr)) return [''];
    path.add(expr);
    const texts = fewer(unique(followOnce(term)));
    path.delete(expr);
    known.set(expr, { frame, texts });
    return texts;
  }

  function followOnce(term: Term): string[] {
    const parts = textParts(evaluator, term);
    if (parts) {
      return parts.reduce<string[]>(
        (heads, part) => {
          const tails = typeof part === 'string' ? [part] : follow(part.term);
          return fewer(heads.flatMap((head) => tails.map((tail) => head + tail)));
        },
        [''],
      );
    }
    const copy = callTo(term, 'dedent', 'strip', 'lstrip', 'trim', 'encode');
    if (copy) return follow(callTo(term, 'dedent') ? argumentOf(copy, 0) : receiverOf(copy));
    return behind(evaluator, term, 'far').flatMap((next) => (next.expr === term.expr ? valuesOf(term) : follow(next)));
  }

  const valuesOf = (term: Term): string[] =>
    evaluator
      .evaluate(term)
      .flatMap((value) =>
        value.kind === 'collection' && !value.mayGrow
          ? value.entries.flatMap((entry) => follow(entry.value))
          : textOf(value),
      );

  const texts = follow(start);
  return isCutShort ? [GAP] : texts;
}

/** `with open(…) as file` binds the name to an expression that holds the call. */
const isHandleOf = (open: Call, { expr }: Term): boolean =>
  expr === open.expr || (expr.kind === 'other' && expr.parts[0] === open.expr);

/**
 * What is written to an open file. `undefined` is among it if a library's function gets the file, and may write
 * anything.
 */
function writtenTo(evaluator: Evaluator, open: Call): (Term | undefined)[] {
  const isFile = (term: Term | undefined): boolean =>
    !!term && originsOf(evaluator, term, 'far').some((origin) => isHandleOf(open, origin));
  const callsNamed = (name: string): Call[] =>
    evaluator.callsNamed(name).map(({ expr, scope }) => ({ expr, scope, frame: {} }));
  const writes = ['write', 'writelines', 'end']
    .flatMap(callsNamed)
    .filter((call) => call.expr.args.length > 0 && isFile(receiverOf(call)));
  const prints = callsNamed('print').filter((call) => isFile(argumentOf(call, -1, 'file')));
  const isHandedOut = open.scope.calls.some(({ expr, scope }) => {
    const call = { expr, scope, frame: {} };
    const given = [...expr.args, ...expr.named.map(([, value]) => value)];
    return (
      !callTo(call, 'print') &&
      given.some((arg) => arg.kind === 'name' && isFile(beside(call, arg))) &&
      !evaluator.evaluate(beside(call, expr.callee)).every(({ kind }) => kind === 'function')
    );
  });
  return isHandedOut ? [undefined] : [...writes, ...prints].map((call) => argumentOf(call, 0));
}

function contentsOf(evaluator: Evaluator, call: Call): (Term | undefined)[] {
  if (callTo(call, 'open', 'createWriteStream')) return writtenTo(evaluator, call);
  if (callTo(call, 'write_text')) return [argumentOf(call, 0)];
  return [callTo(call, 'writeFile', 'writeFileSync', 'appendFile', 'appendFileSync') && argumentOf(call, 1)];
}

function replacesFile({ evaluate }: Evaluator, call: Call): boolean {
  if (callTo(call, 'createWriteStream')) return call.expr.args.length === 1;
  if (!callTo(call, 'open')) return !callTo(call, 'appendFile', 'appendFileSync');
  const modes = [argumentOf(call, 0), argumentOf(call, 1, 'mode')];
  return modes.some((mode) => mode && evaluate(mode).every((value) => /^w[tb+]*$/.test(textOf(value))));
}

/** `calls` are all that open or write one file. */
export function readWrittenKeys(evaluator: Evaluator, calls: readonly Call[]): string[] | undefined {
  if (!calls.some((call) => replacesFile(evaluator, call))) return undefined;
  const lines = calls
    .flatMap((call) => contentsOf(evaluator, { ...call, frame: {} }))
    .flatMap((term) => (term ? textsOf(evaluator, term) : GAP))
    .flatMap((text) => text.split(/[\r\n]+/))
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  if (lines.length === 0 || lines.some(isUnknownLine)) return undefined;
  return unique(lines.map((line) => line.split('=', 1)[0]!.trim().replaceAll(GAP, '*')));
}

import type { Said } from './facts';
import { spotOf } from './said';
import type { Evaluator } from './values/evaluator';
import { callTo, originsOf, receiverOf } from './values/origins';
import { textParts } from './values/text-parts';
import { argumentOf, beside, onlyConstant, type Term } from './values/value';

const DEEPEST = 4;

function numberAt({ constants }: Evaluator, term: Term | undefined): number | undefined {
  const value = term && onlyConstant(constants(term))?.value;
  return typeof value === 'number' ? value : undefined;
}

/** The decimals that this very expression gives. */
function ownDecimals(evaluator: Evaluator, term: Term, depth: number): number | undefined {
  const { expr } = term;
  if (expr.kind === 'literal') return /^-?\d*\.(\d*[1-9])0*$/.exec(String(expr.value))?.[1]?.length;
  const round = callTo(term, 'round');
  if (round) return numberAt(evaluator, argumentOf(round, 1, 'ndigits'));
  const toFixed = callTo(term, 'toFixed');
  if (toFixed) return numberAt(evaluator, argumentOf(toFixed, 0));
  const conversion = callTo(term, 'float', 'str', 'Number', 'parseFloat', 'String', 'toString');
  if (conversion) {
    const inner = argumentOf(conversion, 0) ?? receiverOf(conversion);
    return inner && depth < DEEPEST ? readDecimals(evaluator, inner, depth + 1)?.value : undefined;
  }
  if (expr.kind === 'binary' && expr.operator === '/') {
    // Math.round(x * 100) / 100
    const isWhole = callTo(beside(term, expr.left), 'round')?.expr.args.length === 1;
    return isWhole ? /^1(0+)$/.exec(String(numberAt(evaluator, beside(term, expr.right))))?.[1]?.length : undefined;
  }
  const [part, ...others] = textParts(evaluator, term)?.filter((each) => each !== '') ?? [];
  if (typeof part !== 'object' || others.length > 0) return undefined;
  const digits = /\.(\d+)f$/.exec(part.spec ?? '')?.[1];
  if (digits) return Number(digits);
  return part.term && depth < DEEPEST ? readDecimals(evaluator, part.term, depth + 1)?.value : undefined;
}

/** How many decimals a value is written with or rounded to, at the place that says so. */
export function readDecimals(evaluator: Evaluator, term: Term, depth = 0): Said<number> | undefined {
  const origins = originsOf(evaluator, term, 'near');
  const all = origins.map((origin) => ownDecimals(evaluator, origin, depth) ?? 0);
  // Branches often go with units, each of which has its own precision. So the fewest decimals count.
  const value = Math.min(...all);
  const origin = origins[all.indexOf(value)];
  return origin && value > 0 ? { ...spotOf(origin), value } : undefined;
}

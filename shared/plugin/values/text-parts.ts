import type { Evaluator } from './evaluator';
import { callTo, receiverOf } from './origins';
import { BRACE_SLOT, PERCENT_SLOT } from './texts';
import { argumentOf, beside, onlyConstant, type Term } from './value';

/** Literal text, or a value that is put in. `spec` is how that is formatted, such as `.2f`. */
export type TextPart = string | { readonly term?: Term; readonly spec?: string };

function constantText({ evaluate }: Evaluator, term: Term | undefined): string | undefined {
  const value = term && onlyConstant(evaluate(term))?.value;
  return typeof value === 'string' ? value : undefined;
}

function fill(format: string, slot: RegExp, argument: (key: string | number) => Term | undefined): TextPart[] {
  let next = 0;
  return format.split(slot).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const [, key = '', spec] = /^\{([^:!]*)(?:!\w)?:?(.*)\}$/.exec(piece) ?? /^%(?:\((.*)\))?(.*)$/.exec(piece) ?? [];
    return { term: argument(key === '' ? next++ : /^\d+$/.test(key) ? Number(key) : key), spec };
  });
}

/** `separator.join(items)` in Python, and `items.join(separator)` in JavaScript. */
function joined(evaluator: Evaluator, first: Term | undefined, second: Term | undefined): TextPart[] | undefined {
  const [separator, items] = first?.scope.module.isPython ? [first, second] : [second, first];
  const between = constantText(evaluator, separator);
  const [list, ...others] = between !== undefined && items ? evaluator.evaluate(items) : [];
  if (list?.kind !== 'collection' || list.mayGrow || others.length > 0) return undefined;
  return list.entries.flatMap(({ key, value }, index) => [index > 0 ? between! : '', { term: key ?? value }]);
}

/** Takes apart a sum, a template, a `%`, a `format` or a `join`. Undefined for any other expression. */
export function textParts(evaluator: Evaluator, term: Term): TextPart[] | undefined {
  const { expr } = term;
  if (expr.kind === 'template') return expr.parts.map((part) => ({ term: beside(term, part) }));
  if (expr.kind === 'binary') {
    const { operator, left, right } = expr;
    if (operator === '+') return [{ term: beside(term, left) }, { term: beside(term, right) }];
    const format = operator === '%' ? constantText(evaluator, beside(term, left)) : undefined;
    const items = (right.kind === 'list' ? right.items : [right]).map((item) => beside(term, item));
    return format === undefined ? undefined : fill(format, PERCENT_SLOT, (key) => items[Number(key)]);
  }
  const join = callTo(term, 'join');
  if (join) return joined(evaluator, receiverOf(join), argumentOf(join, 0));
  const call = callTo(term, 'format');
  if (!call) return undefined;
  if (!receiverOf(call)) return [{ term: argumentOf(call, 0), spec: constantText(evaluator, argumentOf(call, 1)) }];
  const format = constantText(evaluator, receiverOf(call));
  if (format === undefined) return undefined;
  return fill(format, BRACE_SLOT, (key) =>
    typeof key === 'number' ? argumentOf(call, key) : argumentOf(call, -1, key),
  );
}

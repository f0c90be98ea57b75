import type { ParameterRead } from './facts';
import { distinct, keyOfSaid, textsSaid } from './said';
import { lastName, make, type Expr } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { canRun } from './values/guards';
import type { Guard, Placed, Scope } from './values/scopes';
import { beside, functionOf, isText, type Callable, type Frame, type Term } from './values/value';

const DEEPEST = 3;
const CONVERTERS = /^(int|float|parseInt|parseFloat|Number)$/;

/** Spares working out sums, lists and calls, which are never the command or its `query`. */
function mayHoldCommand(expr: Expr): boolean {
  if (expr.kind === 'call') return lastName(expr.callee) === 'get';
  return expr.kind === 'member' ? expr.name === 'query' : ['name', 'index', 'choice'].includes(expr.kind);
}

function asksFor(guard: Guard | undefined, key: string): boolean {
  if (!guard) return false;
  const { test, outer } = guard;
  return (test.kind === 'binary' && test.left.kind === 'literal' && test.left.value === key) || asksFor(outer, key);
}

/** What a handler looks up in its command, also in the functions that it hands the command to. */
export function readParameters(
  evaluator: Evaluator,
  of: Scope,
  handler: Callable,
  notKnown: (term: Term) => void,
): ParameterRead[] {
  const { evaluate } = evaluator;
  const reads: ParameterRead[] = [];
  const entered = new Set<Scope>();
  const partOf = (term: Term): string | undefined =>
    mayHoldCommand(term.expr)
      ? evaluate(term).find(({ kind }) => kind === 'message' || kind === 'query')?.kind
      : undefined;

  function look(object: Term, expr: Expr, isNeeded: boolean, guard: Guard | undefined): void {
    const part = partOf(object);
    if (!part) return;
    const term = beside(object, expr);
    const keys = evaluate(term);
    if (!keys.every(isText)) return notKnown(term);
    for (const key of textsSaid(term, keys)) {
      const [, id = key.value, uom] = /^(.*)\.uom(\d+)$/.exec(key.value) ?? [];
      if (part === 'query')
        reads.push({
          key,
          id,
          uom: uom === undefined ? undefined : Number(uom),
          ...(asksFor(guard, key.value) && { isProbed: true }),
        });
      else if (key.value === 'value') reads.push({ key, id: '', ...(isNeeded && { isNeeded }) });
    }
  }

  function scan(body: Scope, frame: Frame, depth: number): void {
    if (depth > DEEPEST || entered.has(body)) return;
    entered.add(body);
    const converted = new Set(
      body.calls.flatMap(({ expr }) => (CONVERTERS.test(lastName(expr.callee) ?? '') ? expr.args : [])),
    );
    const isSure = ({ block, guard }: Placed): boolean => depth === 0 && !block && !guard;
    // A helper that serves several parameters takes only the branch for the one that it was given.
    const isReached = (placed: Placed): boolean => depth === 0 || canRun(evaluate, placed, frame);
    for (const lookup of body.lookups.filter(isReached)) {
      const { expr, scope } = lookup;
      const key =
        expr.kind === 'index'
          ? expr.key
          : make('literal', { start: expr.end - expr.name.length, end: expr.end }, { value: expr.name });
      look(
        { expr: expr.object, scope, frame },
        key,
        isSure(lookup) && (scope.module.isPython || converted.has(expr)),
        lookup.guard,
      );
    }
    for (const placed of body.calls.filter(isReached)) {
      const { expr, scope } = placed;
      const [call, { callee, args, named }] = [{ expr, scope, frame }, expr];
      if (callee.kind === 'member' && callee.name === 'get' && args[0])
        look(
          beside(call, callee.object),
          args[0],
          isSure(placed) && args.length === 1 && converted.has(expr),
          placed.guard,
        );
      else if ([...args, ...named.map(([, value]) => value)].some((arg) => partOf(beside(call, arg))))
        for (const next of evaluate(beside(call, callee)))
          if (next.kind === 'function') scan(next.scope, evaluator.enter(next, call), depth + 1);
    }
    entered.delete(body);
  }

  const { scope } = handler;
  const param = functionOf(handler).params[scope.module.isPython ? 1 : 0];
  if (!param || param.isRest) return [];
  const binding = scope.bindings.get(param.name)![0]!;
  scan(scope, { self: of, args: new Map([[binding, () => [{ kind: 'message' }]]]) }, 0);
  return distinct(reads, ({ key }) => keyOfSaid(key));
}

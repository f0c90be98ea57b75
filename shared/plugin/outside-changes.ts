import { addTo } from '../basics/collections';
import { lastName, make, type Expr } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { holderOf, topOf, type Change, type Scope } from './values/scopes';
import { classAround, isSelf } from './values/self';
import { isNothing } from './values/value';

export interface OutsideChanges {
  /** What is done to the `id`, `drivers` and `commands` of a class or its nodes, other than through `self`. */
  readonly byClass: ReadonlyMap<Scope, readonly Change[]>;
  /** The same, on nodes whose class could not be told. */
  readonly unplaced: readonly Change[];
  /** The classes whose code rewrites a unit in `drivers`; `undefined` for code outside any. */
  readonly unitChangers: ReadonlySet<Scope | undefined>;
}

const WATCHED = new Set(['id', 'drivers', 'commands']);

const isListing = (expr: Expr): boolean => expr.kind === 'member' && expr.name !== 'id' && WATCHED.has(expr.name);

/** Sees through `listed = node.drivers`, and through a function that is handed the list. */
function unaliased(evaluator: Evaluator, change: Change): Change[] {
  const { target, scope } = change;
  if (target.kind !== 'name') return [change];
  return (holderOf(target.name, scope)?.bindings.get(target.name) ?? []).flatMap(
    ({ expr, param, scope: holder }): Change[] => {
      if (param === undefined) return isListing(expr) ? [{ ...change, target: expr }] : [];
      if (change.how === 'put') return [];
      return evaluator.callsNamed(holder.owner!.name).flatMap((call) =>
        call.expr.args.filter(isListing).map((list) => ({
          ...call,
          how: change.how === 'alter' ? 'alter' : 'merge',
          target: list,
          expr: make('other', list, { parts: [] }),
          whole: list,
        })),
      );
    },
  );
}

const rootOf = (expr: Expr): Expr => ('object' in expr ? rootOf(expr.object) : expr);

export function readOutsideChanges(evaluator: Evaluator): OutsideChanges {
  const byClass = new Map<Scope, Change[]>();
  const unplaced: Change[] = [];
  const unitChangers = new Set<Scope | undefined>();
  for (const given of evaluator.program.modules.flatMap((module) => topOf(module).changes)) {
    const { target, scope, key } = given;
    if (key?.kind === 'literal' && key.value === 'uom') {
      const root = rootOf(target);
      const isOwn = isSelf(root, scope) || root === target;
      unitChangers.add(isOwn ? classAround(scope) : undefined);
    }
    const isOwn = target.kind === 'member' && classAround(scope) && isSelf(target.object, scope);
    if (!isOwn) unaliased(evaluator, given).forEach(place);
  }

  function place(change: Change): void {
    const { target, scope } = change;
    if (target.kind !== 'member' || !WATCHED.has(target.name)) return;
    const isOwnClass =
      lastName(target.object) === '__class__' ||
      (target.object.kind === 'call' && lastName(target.object.callee) === 'type');
    const around = isOwnClass ? classAround(scope) : undefined;
    const owners = around
      ? [{ kind: 'class', of: around } as const]
      : evaluator.evaluate({ expr: target.object, scope, frame: {} });
    for (const owner of owners) {
      if (owner.kind === 'class' || owner.kind === 'instance') addTo(byClass, owner.of, change);
      else if (owner.kind !== 'collection' && !isNothing(owner) && target.name !== 'id') unplaced.push(change);
    }
  }
  return { byClass, unplaced, unitChangers };
}

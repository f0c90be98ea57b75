import { keyOfClass, spotOfSite, type CodeIndex, type Site } from './code-index';
import type { Spot } from './facts';
import { lastName, type Expr } from './syntax/tree';
import type { Scope } from './values/scopes';
import { classAround, isSelf } from './values/self';
import { functionOf, whereIs, type Values } from './values/value';

/** A method that runs on the nodes of a class that does not inherit it, as with `commands = {'BLOW': Cabin.blow}`. */
export interface BorrowedMethod extends Spot {
  /** By `keyOfClass`, each with its heirs. */
  readonly lenders: readonly string[];
  readonly borrowers: readonly string[];
  /** Where the borrower names it. */
  readonly takenAt: Spot;
}

/** `Cabin` of `Cabin` and of `Cabin.prototype`. */
function classAt(index: CodeIndex, object: Expr, scope: Scope): Scope | undefined {
  const expr = object.kind === 'member' && object.name === 'prototype' ? object.object : object;
  if (!lastName(expr) || isSelf(expr, scope)) return undefined;
  const [value] = index.evaluator.evaluate({ expr, scope, frame: {} });
  return value?.kind === 'class' ? value.of : undefined;
}

/** `self`, or the first parameter of a lambda, which gets the node when it stands in `commands`. */
function isOwnNode(expr: Expr | undefined, scope: Scope): boolean {
  if (expr?.kind !== 'name') return false;
  const { owner } = scope;
  return isSelf(expr, scope) || (owner?.kind === 'function' && !owner.name && owner.params[0]?.name === expr.name);
}

/** The object that a statement changes: `a` of `a.b = c`, `setattr(a, …)` and `Object.assign(a, …)`. */
function targetOf(expr: Expr): Expr | undefined {
  if (expr.kind === 'assign') return 'object' in expr.target ? expr.target.object : undefined;
  return expr.kind === 'call' && /^(setattr|assign)$/.test(lastName(expr.callee) ?? '') ? expr.args[0] : undefined;
}

/** The class whose code takes the method, or to which it is assigned, as in `Fan.blow = Cabin.blow`. */
function borrowerAt(index: CodeIndex, { expr, scope, parent }: Site): Scope | undefined {
  const around = parent?.expr;
  if (around?.kind === 'call' && around.callee === expr && !isOwnNode(around.args[0], scope)) return undefined;
  let statement = parent;
  while (statement && statement.expr.kind !== 'assign' && !targetOf(statement.expr)) statement = statement.parent;
  let target = statement && targetOf(statement.expr);
  for (; target; target = 'object' in target ? target.object : undefined) {
    const assignedTo = classAt(index, target, scope);
    if (assignedTo) return assignedTo;
  }
  return classAround(scope);
}

export function findBorrowedMethods(index: CodeIndex): BorrowedMethod[] {
  const { evaluator } = index;
  const withEntries = (values: Values): Values =>
    values.flatMap((one) =>
      one.kind === 'collection' ? one.entries.flatMap(({ value }) => evaluator.evaluate(value)) : one,
    );
  const names = new Set(['commands', ...[...index.definitions.keys()].map(({ owner }) => owner!.name)]);
  return [...names].flatMap((name) =>
    (index.members.get(name) ?? []).flatMap((site) => {
      const lender = 'object' in site.expr ? classAt(index, site.expr.object, site.scope) : undefined;
      const borrower = lender && borrowerAt(index, site);
      if (!lender || !borrower || evaluator.lineage(borrower).includes(lender)) return [];
      const lenders = index.heirsOf(lender).map(keyOfClass);
      const borrowers = index.heirsOf(borrower).map(keyOfClass);
      return withEntries(evaluator.classMember(lender, name) ?? []).flatMap((method) =>
        method.kind === 'function'
          ? { ...whereIs(functionOf(method), method.scope), lenders, borrowers, takenAt: spotOfSite(site) }
          : [],
      );
    }),
  );
}

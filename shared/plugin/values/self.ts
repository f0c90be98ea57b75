import { groupBy, memoize } from '../../basics/collections';
import { lastName, type Expr, type Of } from '../syntax/tree';
import { holderOf, type Binding, type Change, type Scope } from './scopes';

export function classAround(from: Scope): Scope | undefined {
  let scope: Scope | undefined = from;
  while (scope && scope.owner?.kind !== 'class') scope = scope.parent;
  return scope;
}

/** Also that of a plain function which classes take in as a method. */
export function isSelfParam({ param, scope }: Binding): boolean {
  if (param !== 0 || !scope.module.isPython) return false;
  const { params, decorators, name } = scope.owner as Of<'function'>;
  const isMethod = scope.parent?.owner?.kind === 'class' && name !== '' && !decorators?.includes('staticmethod');
  return isMethod || params[0]!.name === 'self';
}

/** `self`, `this`, or a name that was given `this`. */
export function isSelf(expr: Expr, scope: Scope): boolean {
  if (expr.kind !== 'name') return false;
  if (expr.name === 'this') return true;
  const binding = holderOf(expr.name, scope)?.bindings.get(expr.name)?.[0];
  return !!binding && (isSelfParam(binding) || (binding.expr.kind === 'name' && binding.expr.name === 'this'));
}

export const isConstructor = ({ owner }: Scope): boolean => owner?.name === '__init__' || owner?.name === 'constructor';

export function isOwnAddress(expr: Expr, scope: Scope): boolean {
  if (lastName(expr) !== 'address') return false;
  if (expr.kind === 'member') return isSelf(expr.object, scope);
  return isConstructor(scope) && scope.bindings.get('address')?.[0]?.param !== undefined;
}

/** What the methods in a class's own body do to `self`, by attribute. */
export const changesToSelf: (of: Scope) => ReadonlyMap<string | undefined, Change[]> = memoize((of: Scope) =>
  groupBy(
    of.changes.filter(
      ({ target, scope }) => target.kind === 'member' && classAround(scope) === of && isSelf(target.object, scope),
    ),
    ({ target }) => lastName(target),
  ),
);

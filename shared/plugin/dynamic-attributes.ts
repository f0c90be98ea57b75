import type { Expr, Of } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { topOf, type Scope } from './values/scopes';
import { isSelf } from './values/self';

/** Some code may set this attribute of the class or its nodes in a way that the reader does not follow. */
export function maySet(evaluator: Evaluator, of: Scope, name: string): boolean {
  const lineage = evaluator.lineage(of);
  const mayBeOurs = (expr: Expr, scope: Scope): boolean =>
    evaluator
      .evaluate({ expr, scope, frame: {} })
      .some((one) =>
        one.kind === 'class' || one.kind === 'instance' ? lineage.includes(one.of) : one.kind === 'unknown',
      );
  const isSetByCall = ['setattr', 'defineProperty', 'defineProperties', 'assign'].some((setter) =>
    evaluator.callsNamed(setter).some(
      ({
        expr: {
          args: [object, key],
        },
        scope,
      }) => object && (key?.kind !== 'literal' || key.value === name) && mayBeOurs(object, scope),
    ),
  );
  const isAssigned = evaluator.program.modules.some((module) =>
    topOf(module).changes.some(({ target, key, scope }) => {
      // Python's `Node` also takes `self['id'] = …`.
      if (module.isPython && key?.kind === 'literal' && key.value === name) return isSelf(target, scope);
      if (target.kind !== 'member') return false;
      const isUnseen = target.name === '__dict__' || (target.name === name && !isSelf(target.object, scope));
      return isUnseen && mayBeOurs(target.object, scope);
    }),
  );
  return (
    isSetByCall ||
    isAssigned ||
    lineage.some(({ bindings, owner }) => bindings.has('__init_subclass__') || (owner as Of<'class'>).isCustomized)
  );
}

/** Some code asks whether an object has an attribute of this name, so the author knows that it may be missing. */
export const isAskedFor = (evaluator: Evaluator, name: string): boolean =>
  ['hasattr', 'getattr'].some((asker) =>
    evaluator.callsNamed(asker).some(({ expr: { args } }) => args[1]?.kind === 'literal' && args[1].value === name),
  );

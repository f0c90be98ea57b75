import { memoize } from '../basics/collections';
import type { Source, Subject } from './attributes';
import type { NodeClass } from './facts';
import type { FoundNode } from './find-nodes';
import { isAdded } from './instances';
import type { InterfaceTest } from './interface-object';
import type { Expr, Of } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { topOf, type Scope } from './values/scopes';
import { isSelf } from './values/self';
import { argumentOf, isNothing, isText } from './values/value';

/** Some code may set this attribute of the class or its nodes in a way that the reader does not follow. */
function maySet(evaluator: Evaluator, of: Scope, name: string): boolean {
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

const classesGivenToInterface = memoize((evaluator: Evaluator): Scope[] =>
  evaluator
    .callsNamed('Interface')
    .flatMap(({ expr, scope }) => argumentOf({ expr, scope, frame: {} }, 0) ?? [])
    .flatMap(evaluator.evaluate)
    .flatMap((list) => (list.kind === 'collection' ? list.entries : []))
    .flatMap(({ value }) => evaluator.evaluate(value))
    .flatMap((value) => (value.kind === 'class' ? value.of : [])),
);

/** Where no class is seen to have a `nodeDefId`, they get it in a way that could not be followed. */
function lacksNodeDefId(evaluator: Evaluator, of: Scope): boolean {
  const given = classesGivenToInterface(evaluator);
  const mayHave = (each: Scope): boolean =>
    !!evaluator.classMember(each, 'nodeDefId') || maySet(evaluator, each, 'nodeDefId');
  return given.includes(of) && !mayHave(of) && given.some(mayHave);
}

/** What a class surely lacks for its nodes to have a node definition. */
export function missingId(
  evaluator: Evaluator,
  { of, base, hasForeignBase, calls }: FoundNode & Subject,
  idSources: readonly Source[],
  isInterface: InterfaceTest,
): NodeClass['lacks'] {
  if (base !== 'Node' || hasForeignBase) return undefined;
  const { isPython } = of.module;
  const isEmpty = ({ term, values }: Source): boolean =>
    values.every((one) => isNothing(one) || (isText(one) && one.value === '')) ||
    // `super(poly, primary, address, name)` leaves the id out.
    (!isPython && isInterface(term));
  if (idSources.every(isEmpty) && (isPython || idSources.length > 0)) {
    // A class may inherit from `Node` and never be added, as a controller with no node of its own.
    const added = calls.length > 0 ? isAdded(evaluator, of) : 'no';
    const hasDrivers = !!evaluator.classMember(of, 'drivers') || evaluator.ownChanges(of, 'drivers').length > 0;
    return (added === 'yes' || (added === 'maybe' && hasDrivers)) && !maySet(evaluator, of, 'id') ? 'id' : undefined;
  }
  return !isPython && lacksNodeDefId(evaluator, of) ? 'nodeDefId' : undefined;
}

import { memoize } from '../basics/collections';
import type { Source, Subject } from './attributes';
import { maySet } from './dynamic-attributes';
import type { NodeClass } from './facts';
import type { FoundNode } from './find-nodes';
import { isAdded } from './instances';
import type { InterfaceTest } from './interface-object';
import type { Evaluator } from './values/evaluator';
import type { Scope } from './values/scopes';
import { argumentOf, isNothing, isText } from './values/value';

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

// A controller allows two levels of nodes: a primary, which is its own primary, and its children. So this fails if
// the Zone itself was made with the hub as its primary:
//
//     class Zone(udi_interface.Node):
//         def start(self):
//             self.poly.addNode(Sensor(self.poly, self.address, 'sensor', 'Sensor'))

import { memoize } from '../basics/collections';
import type { NestedPrimary } from './facts';
import { ownersOf, type Instance } from './instances';
import { distinct, keyOfSpot, spotOf } from './said';
import type { Evaluator } from './values/evaluator';
import { bindingsOf, givenAt, originsOf } from './values/origins';
import type { Scope } from './values/scopes';
import { isConstructor } from './values/self';
import { onlyConstant, type Term } from './values/value';

const isAddress = ({ expr }: Term): boolean => expr.kind === 'member' && expr.name === 'address';

/** Gives, for a class, the places where its nodes get a primary that is surely a child. */
export function nestedPrimaries(evaluator: Evaluator, instances: readonly Instance[]): (of: Scope) => NestedPrimary[] {
  const origins = memoize((term: Term) => originsOf(evaluator, term, 'far', isAddress));

  /** Equal for two origins that surely have the same value: a constant, one parameter, or one expression. */
  function identityOf(origin: Term): string | object {
    const value = onlyConstant(evaluator.constants(origin))?.value;
    return typeof value === 'string' ? value : (bindingsOf(origin)[0] ?? origin.expr);
  }
  const addressesOf = memoize(({ address }: Instance) => (address ? origins(address).map(identityOf) : []));

  /** The nodes that its primary can be. Empty if that may be the node itself, or is not known. */
  const parentsOf = memoize((instance: Instance): Instance[] => {
    if (!instance.primary || !instance.address) return [];
    const found = origins(instance.primary).map((origin) => {
      const identity = identityOf(origin);
      const owners = ownersOf(evaluator, instances, origin);
      // Outside a constructor, `node.address` is that of a node which was made earlier.
      if (owners) return isConstructor(origin.scope) ? owners : owners.filter((each) => each !== instance);
      return instances.filter((each) => addressesOf(each).includes(identity));
    });
    const isOwn = origins(instance.primary).some((origin) => addressesOf(instance).includes(identityOf(origin)));
    // `Zone(poly, hub.address, hub.address, …)` names the address twice.
    const takesAnAddress = origins(instance.address).some(isAddress);
    return isOwn || takesAnAddress || found.some((some) => some.length === 0 || some.includes(instance))
      ? []
      : found.flat();
  });

  return (of) =>
    distinct(
      instances.flatMap((instance) => {
        const parents = instance.of === of ? parentsOf(instance) : [];
        if (parents.length === 0 || parents.some((parent) => parentsOf(parent).length === 0)) return [];
        return { ...spotOf(givenAt(evaluator, instance.primary!)), className: parents[0]!.of.owner!.name };
      }),
      keyOfSpot,
    );
}

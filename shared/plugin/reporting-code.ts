import { lastName } from './syntax/tree';
import type { Report } from './facts';
import type { Evaluator } from './values/evaluator';
import type { Scope } from './values/scopes';
import { isSelf } from './values/self';

/** The library's methods, with the positions of their value and unit. */
export const REPORTERS = new Map<string, { kind: Report['kind']; id: string; value?: number; uom?: number }>([
  ['setDriver', { kind: 'set', id: 'driver', value: 1, uom: 4 }],
  ['getDriver', { kind: 'get', id: 'driver' }],
  ['reportDriver', { kind: 'get', id: 'driver' }],
  ['reportCmd', { kind: 'event', id: 'command', value: 1, uom: 2 }],
]);

/** The names of the library's reporting methods, and of the functions that hand a parameter on to one. */
export function reportingNames(evaluator: Evaluator): Set<string> {
  const names = new Set(REPORTERS.keys());
  for (const name of names) {
    for (const { expr, scope } of evaluator.callsNamed(name)) {
      const { owner } = scope;
      if (owner?.kind !== 'function' || owner.name === '') continue;
      const given = [...expr.args, ...expr.named.map(([, value]) => value)].slice(
        0,
        REPORTERS.has(name) ? 2 : undefined,
      );
      if (
        given.some(
          (arg) => arg.kind === 'name' && !isSelf(arg, scope) && owner.params.some((param) => param.name === arg.name),
        )
      )
        names.add(owner.name);
    }
  }
  return names;
}

/** The methods that run on a class's instances: not those that it replaces without calling them. */
export function methodsOf(evaluator: Evaluator, of: Scope): Set<Scope> {
  const methods = new Set<Scope>();
  const replaced = new Set<string>();
  for (const each of evaluator.lineage(of)) {
    for (const name of each.bindings.keys()) {
      if (replaced.has(name)) continue;
      const bodies = evaluator.classMember(each, name)!.flatMap((one) => (one.kind === 'function' ? one.scope : []));
      for (const body of bodies) methods.add(body);
      const goesUp = bodies.some(({ calls }) =>
        calls.some(({ expr }) => [name, 'super'].includes(lastName(expr.callee) ?? '')),
      );
      if (!goesUp) replaced.add(name);
    }
  }
  return methods;
}

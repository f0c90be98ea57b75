import { unique } from '../basics/collections';
import { isAskedFor, maySet } from './dynamic-attributes';
import type { UndefinedCallback } from './facts';
import { libraryBases } from './find-nodes';
import { INTERFACE_MEMBERS, NODE_METHODS } from './interface-members';
import type { InterfaceTest } from './interface-object';
import { lastName, type Of } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { callTo, receiverOf } from './values/origins';
import { classesIn, type Scope } from './values/scopes';
import { argumentOf, beside, whereIs, type Term } from './values/value';

/** A class with a base from another library may have any member. */
function mayHave(evaluator: Evaluator, of: Scope, name: string): boolean {
  const bases = libraryBases(evaluator, of);
  return (
    bases.some((base) => base !== 'Node') ||
    (bases.length > 0 && NODE_METHODS[of.module.isPython ? 'python' : 'javascript'].has(name)) ||
    evaluator.lineage(of).some(({ bindings }) => bindings.has(name) || bindings.has('__getattr__')) ||
    evaluator.ownChanges(of, name).length > 0 ||
    maySet(evaluator, of, name)
  );
}

/** A base class may use what only its subclasses define, so they have to lack it too. */
export function surelyLacks(evaluator: Evaluator, of: Scope, name: string): boolean {
  if (mayHave(evaluator, of, name) || isAskedFor(evaluator, name)) return false;
  const family = evaluator.program.modules.flatMap(classesIn).filter((each) => evaluator.lineage(each).includes(of));
  return !family.some((each) => mayHave(evaluator, each, name));
}

/** `this.poll` of `this.poll.bind(this)` and of `() => this.poll()`. */
function methodBehind(callback: Term): Term | undefined {
  const bound = callTo(callback, 'bind');
  if (bound) return receiverOf(bound);
  const { expr, scope } = callback;
  if (expr.kind !== 'function') return callback;
  const [statement, ...others] = expr.body;
  const only = statement?.kind === 'return' ? statement.value : statement;
  if (only?.kind !== 'call' || only.isOptional || others.length > 0) return undefined;
  // In a `function` of JavaScript, `this` is the interface.
  if (!scope.module.isPython && INTERFACE_MEMBERS.javascript.methods.has(lastName(only.callee) ?? '')) return undefined;
  return { ...callback, expr: only.callee, scope: scope.module.scopes.get(expr)! };
}

function undefinedCallback(evaluator: Evaluator, call: Term<Of<'call'>>): UndefinedCallback | undefined {
  const given = argumentOf(call, 1, 'callback');
  const method = given && methodBehind(given);
  if (method?.expr.kind !== 'member') return undefined;
  const { name, end, object } = method.expr;
  const [owner, ...others] = evaluator.evaluate(beside(method, object));
  if (owner?.kind !== 'instance' || others.length > 0 || !surelyLacks(evaluator, owner.of, name)) return undefined;
  const topic = argumentOf(call, 0, 'topic')!.expr;
  return {
    ...whereIs({ start: end - name.length, end }, call.scope),
    name,
    className: owner.of.owner!.name,
    event: topic.kind === 'literal' ? String(topic.value) : (lastName(topic) ?? 'an event'),
    isWrapped: given!.expr.kind === 'function',
    candidates: unique(evaluator.lineage(owner.of).flatMap(({ bindings }) => [...bindings.keys()])),
  };
}

/** The methods in `poly.subscribe(poly.POLL, self.poll)` and `poly.on('poll', this.poll)` that do not exist. */
export function readUndefinedCallbacks(evaluator: Evaluator, isInterface: InterfaceTest): UndefinedCallback[] {
  return ['subscribe', 'on', 'once', 'addListener']
    .flatMap((name) => evaluator.callsNamed(name))
    .flatMap(({ expr, scope }) => {
      const call = { expr, scope, frame: {} };
      const receiver = receiverOf(call);
      if (!receiver || scope.module.isBroken || !argumentOf(call, 0, 'topic')) return [];
      const found = undefinedCallback(evaluator, call);
      return found && isInterface(receiver) ? found : [];
    });
}

// The evaluator says what an expression can be. This says where it comes from, for values that are not known:
//
//     address = uuid[:12] + '_heat'
//     Heater(poly, primary, address, name)
//
// Inside `Heater.__init__`, the origin of `address` is the sum.

import { lastName, partsOf, type Expr, type Of } from '../syntax/tree';
import type { Evaluator } from './evaluator';
import { bindingsAt, holderOf, type Binding, type Scope } from './scopes';
import { classAround, isConstructor, isSelf } from './self';
import { argumentOf, beside, type Callable, type Frame, type Term } from './value';

/**
 * `near` stays within what the frame knows. `far` also looks at a function's callers, and into the functions called.
 */
export type Reach = 'near' | 'far';

/** Bounds one question, so that no code can make reading slow. */
export const MOST_STEPS = 200;
const MOST_CALLERS = 20;

const mentions = (expr: Expr, name: string): boolean =>
  expr.kind === 'name' ? expr.name === name : partsOf(expr).some((part) => mentions(part, name));

/** The bindings that a name can have where it stands. */
export function bindingsOf({ expr, scope }: Term): readonly Binding[] {
  if (expr.kind !== 'name') return [];
  const holder = holderOf(expr.name, scope);
  return holder ? bindingsAt(holder, expr.name, holder === scope ? expr.start : undefined) : [];
}

/** The frames in which a function runs for its callers. Undefined stands for a call that may be to something else. */
function callerFrames(evaluator: Evaluator, body: Scope): (Frame | undefined)[] {
  const holder = isConstructor(body) ? body.parent! : body;
  const calls = evaluator.callsNamed(holder.owner?.name ?? '');
  if (calls.length === 0 || calls.length > MOST_CALLERS) return [undefined];
  return calls.flatMap(({ expr, scope }) => {
    const call = { expr, scope, frame: {} };
    return evaluator.evaluate(beside(call, expr.callee)).flatMap((callee) => {
      if (callee.kind === 'function') return callee.scope === body ? [evaluator.enter(callee, call)] : [];
      if (callee.kind !== 'class') return [undefined];
      const constructor: Callable = { kind: 'function', scope: body, frame: { self: callee.of }, isBound: true };
      return callee.of === holder ? [evaluator.enter(constructor, call)] : [];
    });
  });
}

function argumentIn(frame: Frame | undefined, { scope, param }: Binding): Term | undefined {
  if (frame?.entry?.callee !== scope) return undefined;
  const { name, fallback, isRest } = (scope.owner as Of<'function'>).params[param!]!;
  if (isRest) return undefined;
  const given = argumentOf(frame.entry.call, param! - frame.entry.skipped, name);
  return given ?? (fallback && { expr: fallback, scope: scope.parent!, frame: {} });
}

function behindName(evaluator: Evaluator, term: Term<Of<'name'>>, reach: Reach): Term[] {
  const all = bindingsOf(term);
  if (all.length === 0 || isSelf(term.expr, term.scope)) return [term];
  // In `if len(a) > 14: a = a[:14]`, the branch is there to correct the earlier value.
  const { name, start } = term.expr;
  const corrects = ({ expr, param, scope, at }: Binding): boolean =>
    param === undefined && scope === term.scope && at <= start && mentions(expr, name);
  const derived = all.length > 1 ? all.filter(corrects) : [];
  return (derived.length > 0 ? derived : all).flatMap((binding) => {
    if (binding.param === undefined)
      return binding.expr.kind === 'import' ? term : { expr: binding.expr, scope: binding.scope, frame: term.frame };
    const isEntered = term.frame.entry?.callee === binding.scope;
    const frames = isEntered || reach === 'near' ? [term.frame] : callerFrames(evaluator, binding.scope);
    return frames.map((frame) => argumentIn(frame, binding) ?? term);
  });
}

function behindAttribute(evaluator: Evaluator, term: Term<Of<'member'>>): Term[] {
  const { expr, scope, frame } = term;
  const of = isSelf(expr.object, scope) ? (frame.self ?? classAround(scope)) : undefined;
  const changes = of ? evaluator.ownChanges(of, expr.name) : [];
  if (changes.length === 0 || changes.some(({ how }) => how !== 'assign')) return [term];
  return changes.map((change) => ({
    expr: change.expr,
    scope: change.scope,
    frame: change.scope === scope ? frame : { self: of },
  }));
}

function behindCall(evaluator: Evaluator, call: Term<Of<'call'>>): Term[] {
  return evaluator.evaluate(beside(call, call.expr.callee)).flatMap((callee) => {
    if (callee.kind !== 'function' || callee.scope.returns.length === 0) return call;
    const frame = evaluator.enter(callee, call);
    return callee.scope.returns.map((expr) => ({ expr, scope: callee.scope, frame }));
  });
}

/**
 * One step back: the expressions that a term takes its value from. The term itself is among them if it may have others.
 */
export function behind(evaluator: Evaluator, term: Term, reach: Reach): Term[] {
  const { expr } = term;
  if (expr.kind === 'name') return behindName(evaluator, beside(term, expr), reach);
  if (expr.kind === 'member') return behindAttribute(evaluator, beside(term, expr));
  if (expr.kind === 'choice') return expr.options.map((option) => beside(term, option));
  return expr.kind === 'call' && reach === 'far' ? behindCall(evaluator, beside(term, expr)) : [term];
}

/** Steps back as far as it can, or until `stopsAt`. Placeholders of `None` are left out. */
export function originsOf(evaluator: Evaluator, start: Term, reach: Reach, stopsAt?: (term: Term) => boolean): Term[] {
  let steps = 0;
  const follow = (term: Term, path: readonly Expr[]): Term[] => {
    const { expr } = term;
    if (expr.kind === 'literal') return expr.value === null ? [] : [term];
    if (path.includes(expr) || ++steps > MOST_STEPS || stopsAt?.(term)) return [term];
    return behind(evaluator, term, reach).flatMap((next) =>
      next.expr === expr ? term : follow(next, [...path, expr]),
    );
  };
  return follow(start, []);
}

/** Where the author gives a value that functions hand on: the argument of the outermost call. */
export function givenAt(evaluator: Evaluator, term: Term): Term {
  const [binding, ...others] = bindingsOf(term);
  if (binding?.param === undefined || others.length > 0) return term;
  const [argument = term] = behind(evaluator, term, 'near');
  return argument.expr === term.expr ? term : givenAt(evaluator, argument);
}

/** The call, if the term is one to a function or method with one of these names. */
export function callTo(term: Term, ...names: readonly string[]): Term<Of<'call'>> | undefined {
  const { expr } = term;
  return expr.kind === 'call' && names.includes(lastName(expr.callee) ?? '') ? beside(term, expr) : undefined;
}

/** `a` of `a.b()`. */
export const receiverOf = (call: Term<Of<'call'>>): Term | undefined =>
  call.expr.callee.kind === 'member' ? beside(call, call.expr.callee.object) : undefined;

import { lastName, type Of } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import type { Change, Scope } from './values/scopes';
import { isSelf } from './values/self';
import { argumentOf, beside, type Callable, type Frame, type Term } from './values/value';

/** What happens while one instance is made. */
export interface Construction {
  /** Absent where no call was seen. */
  readonly call?: Term<Of<'call'>>;
  /** What its constructors do to `self`, in order. `isSure` when no branch can skip it. */
  readonly steps: { readonly change: Change; readonly frame: Frame; readonly isSure: boolean }[];
  /** The arguments that reach the library's own constructor. */
  address?: Term;
  primary?: Term;
  poly?: Term;
  id?: Term;
}

const DEEPEST = 12;

/** Follows a class's constructors up to the library's. Without a call, their arguments are not known. */
export function construct(evaluator: Evaluator, of: Scope, call?: Term<Of<'call'>>): Construction {
  const { isPython } = of.module;
  const name = isPython ? '__init__' : 'constructor';
  const made: Construction = { call, steps: [] };
  const entered = new Set<Scope>();

  function reachLibrary(from: Term<Of<'call'>>, skipped = 0): void {
    const first = skipped + (isPython ? 0 : 1);
    made.poly ??= argumentOf(from, first, 'poly');
    made.primary ??= argumentOf(from, first + 1, 'primary');
    made.address ??= argumentOf(from, first + 2, 'address');
    if (!isPython) made.id = argumentOf(from, 0);
  }

  function run({ scope }: Callable, frame: Frame, isSure: boolean, depth: number): void {
    if (depth > DEEPEST || entered.has(scope)) return;
    entered.add(scope);
    const events = [...scope.changes, ...scope.calls].sort((a, b) => a.expr.end - b.expr.end);
    for (const event of events) {
      const isSureHere = isSure && !event.block && event.scope === scope;
      if ('how' in event) {
        if (event.target.kind === 'member' && isSelf(event.target.object, event.scope))
          made.steps.push({ change: event, frame, isSure: isSureHere });
        continue;
      }
      const { callee } = event.expr;
      if (lastName(callee) !== (isPython ? name : 'super')) continue;
      const inner = { ...event, frame };
      const [above] = evaluator.evaluate(beside(inner, callee.kind === 'member' ? callee.object : callee));
      const [next] = evaluator.member(above!, name, frame);
      if (next?.kind === 'function') run(next, evaluator.enter(next, inner), isSureHere, depth + 1);
      else reachLibrary(inner, above!.kind === 'super' ? 0 : 1);
    }
  }

  const [first] = evaluator.classMember(of, name) ?? [];
  if (first?.kind === 'function') {
    const bound = { ...first, frame: { self: of }, isBound: true };
    run(bound, call ? evaluator.enter(bound, call) : bound.frame, true, 0);
  } else if (call) reachLibrary(call);
  return made;
}

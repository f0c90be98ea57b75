import type { Spot } from './facts';
import { spotOf } from './said';
import type { Of } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { callTo, originsOf, receiverOf } from './values/origins';
import { argumentOf, isText, onlyConstant, type Term } from './values/value';

type Call = Term<Of<'call'>>;

/**
 * `Custom(poly, 'customtypedparams').load([…])` sends nothing to Polyglot unless its second argument is true. A
 * handler's `load(params)` only keeps what Polyglot sent, and is right as it is.
 */
export function readUnsavedTypedParams(evaluator: Evaluator): Spot[] {
  const { evaluate } = evaluator;
  const callsNamed = (name: string): Call[] =>
    evaluator.callsNamed(name).map(({ expr, scope }) => ({ expr, scope, frame: {} }));
  const isTypedStore = (term: Term): boolean => {
    const custom = callTo(term, 'Custom');
    const key = custom && argumentOf(custom, 1, 'custom');
    return !!key && evaluate(key).some((value) => isText(value) && value.value === 'customtypedparams');
  };
  if (!callsNamed('Custom').some(isTypedStore)) return [];

  const storesOf = (call: Call): Term[] => {
    const receiver = receiverOf(call);
    return receiver ? originsOf(evaluator, receiver, 'far') : [];
  };
  const saves = (call: Call): boolean => {
    const save = argumentOf(call, 1, 'save');
    return !!save && onlyConstant(evaluate(save))?.value !== false;
  };
  // A store that could not be followed, such as `self.controller.typed`, may be this one.
  const mayBeTyped = (call: Call): boolean =>
    storesOf(call).some((store) => isTypedStore(store) || !callTo(store, 'Custom'));
  const loads = callsNamed('load');
  const saving = [
    ...loads.filter(({ expr }) => expr.args.length + expr.named.length === 2).filter(saves),
    ...callsNamed('_save'),
  ];
  if (saving.some(mayBeTyped)) return [];

  const hasOwnList = (call: Call): boolean => {
    const data = argumentOf(call, 0, 'new_data');
    const values = data ? evaluate({ ...data, frame: { asksCallers: true } }) : [];
    return values.some((value) => value.kind === 'collection' && value.entries.length > 0);
  };
  return loads
    .filter((call) => storesOf(call).some(isTypedStore) && hasOwnList(call))
    .map((call) => spotOf({ ...call, expr: call.expr.callee }));
}

import { lastName, type Expr } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { callTo } from './values/origins';
import { topOf, type Module } from './values/scopes';
import type { Term } from './values/value';

const MAC_NAME = /(?:^|_)(?:mac|MAC)(?:_?[aA]ddr(?:ess)?|_ADDRESS)?$|(?:^|[a-z])(?:Mac|MAC)(?:Addr(?:ess)?)?$/;

const keyOf = (key: Expr | undefined): string | undefined => (key?.kind === 'literal' ? String(key.value) : undefined);

/** `mac` of `device.mac`, `device['mac']`, `device.get('mac')` and `device.mac()`. */
function fieldName(term: Term): string | undefined {
  const { expr } = term;
  if (expr.kind === 'index') return keyOf(expr.key);
  if (expr.kind === 'call') return callTo(term, 'get') ? keyOf(expr.args[0]) : lastName(expr.callee);
  return expr.kind === 'member' ? expr.name : undefined;
}

/** The plugin stores something under that name itself, so the field may hold what it has already cleaned. */
function storesField(module: Module, name: string): boolean {
  const { changes, calls } = topOf(module);
  const isComputed = (value: Expr): boolean => value.kind === 'call' || value.kind === 'name';
  return (
    changes.some(({ target, key, expr }) => (keyOf(key) ?? lastName(target)) === name && isComputed(expr)) ||
    calls.some(({ expr }) => expr.named.some(([key, value]) => key === name && value.kind === 'call')) ||
    module.dictionaries.some(({ pairs }) => pairs.some(({ key, value }) => keyOf(key) === name && isComputed(value)))
  );
}

const removesColons = (evaluator: Evaluator): boolean =>
  ['replace', 'replaceAll', 'split'].some((name) =>
    evaluator.callsNamed(name).some(({ expr }) => keyOf(expr.args[0]) === ':'),
  ) || ['sub', 'getValidAddress'].some((name) => evaluator.callsNamed(name).length > 0);

/** Whether a value that cannot be followed further is named as a MAC address, and comes from outside the plugin. */
export function isMacAddress(evaluator: Evaluator, term: Term): boolean {
  if (term.expr.kind === 'name') return MAC_NAME.test(term.expr.name) && !removesColons(evaluator);
  const name = fieldName(term) ?? '';
  return MAC_NAME.test(name) && !evaluator.program.modules.some((module) => storesField(module, name));
}

import type { Expr } from '../syntax/tree';
import type { Guard, Placed } from './scopes';
import { onlyConstant, type Evaluate, type Frame, type Term } from './value';

/** Undefined unless it compares constants. */
function decide(evaluate: Evaluate, { expr, scope, frame }: Term): boolean | undefined {
  if (expr.kind !== 'binary') return undefined;
  const constantAt = (part: Expr): unknown => onlyConstant(evaluate({ expr: part, scope, frame }))?.value;
  const { operator, left, right } = expr;
  const isAmong = /^(not\s+)?in$/.test(operator);
  if (isAmong ? right.kind !== 'list' : !/^[=!]==?$/.test(operator)) return undefined;
  const [subject, ...others] = [left, ...(isAmong && right.kind === 'list' ? right.items : [right])].map(constantAt);
  if (![subject, ...others].every((value) => typeof value === 'string')) return undefined;
  return others.includes(subject) !== /^(!|not)/.test(operator);
}

/** False when a branch around it is surely not taken with these arguments. */
export function canRun(evaluate: Evaluate, { guard, scope }: Placed, frame: Frame): boolean {
  for (let each: Guard | undefined = guard; each; each = each.outer)
    if (decide(evaluate, { expr: each.test, scope, frame }) === !each.holds) return false;
  return true;
}

import type { Said, Spot } from './facts';
import { isText, onlyConstant, whereIs, type Constant, type Evaluate, type Term, type Values } from './values/value';

export const spotOf = ({ expr, scope }: Term): Spot => whereIs(expr, scope);

export const keyOfSpot = ({ path, start }: Spot): string => `${start}${path}`;

/** A value that was passed down stands at the argument that gave it. */
export function said<T>(term: Term, { via, literal }: Constant, value: T): Said<T> {
  const { path, start, end } = via?.argument ?? spotOf(term);
  return { path, start, end, value, literal };
}

export const textsSaid = (term: Term, values: Values): Said<string>[] =>
  values.filter(isText).map((constant) => said(term, constant, constant.value));

export function unitSaid(evaluate: Evaluate, term: Term): Said<number> | undefined {
  const constant = onlyConstant(evaluate(term));
  return constant && /^\d+$/.test(String(constant.value)) ? said(term, constant, Number(constant.value)) : undefined;
}

export const valuesSaid = (term: Term, values: Values): Said<number | string>[] =>
  values.flatMap((one) =>
    one.kind === 'constant' && !one.varies && (typeof one.value === 'number' || typeof one.value === 'string')
      ? said(term, one, one.value)
      : [],
  );

/** Each thing once, in its first place. */
export function distinct<T>(things: readonly T[], keyOf: (thing: T) => string): T[] {
  const seen = new Set<string>();
  return things.filter((thing) => seen.size < seen.add(keyOf(thing)).size);
}

export const keyOfSaid = (one: Said<unknown>): string => `${keyOfSpot(one.literal ?? one)} ${String(one.value)}`;

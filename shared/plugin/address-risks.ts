// Computed addresses that the controller may refuse. A slice says how long its author expects a text to get, so
// `uuid[:12] + '_heat'` can have 17 characters. A part of which nothing is known counts as one character.

import { LONGEST_ADDRESS } from '../basics/limits';
import type { RiskyAddress } from './facts';
import { ownersOf, type Instance } from './instances';
import { isMacAddress } from './mac-addresses';
import { distinct, keyOfSpot, spotOf } from './said';
import { lastName, type Expr } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { behind, callTo, givenAt, MOST_STEPS, receiverOf } from './values/origins';
import type { Scope } from './values/scopes';
import { isConstructor } from './values/self';
import { textParts, type TextPart } from './values/text-parts';
import { argumentOf, beside, onlyConstant, type Term } from './values/value';

interface Estimate {
  readonly length: number;
  /** It has a part that may be longer than it was counted. */
  readonly isOpen?: boolean;
  readonly hasMac?: boolean;
}

const ANY_TEXT: Estimate = { length: 1, isOpen: true };

const UUID_LENGTH = 36;

const combine = (all: readonly Estimate[], length: number): Estimate => ({
  length,
  isOpen: all.some(({ isOpen }) => isOpen),
  hasMac: all.some(({ hasMac }) => hasMac),
});
const sum = (all: readonly Estimate[]): Estimate =>
  combine(
    all,
    all.reduce((total, { length }) => total + length, 0),
  );
const longest = (all: readonly Estimate[]): Estimate =>
  all.length === 0 ? ANY_TEXT : combine(all, Math.max(...all.map(({ length }) => length)));

/** The text that a slice is taken of, and the most characters that it keeps, if its bounds say. */
function sliceOf({ evaluate }: Evaluator, term: Term): { text: Term; most?: number } | undefined {
  const { expr } = term;
  const call = callTo(term, 'slice', 'substring', 'substr');
  const key = expr.kind === 'index' && expr.key.kind === 'slice' ? expr.key : undefined;
  const text = expr.kind === 'index' && key ? beside(term, expr.object) : call && receiverOf(call);
  if (!text) return undefined;
  const [from = 0, to] = (key ? [key.from, key.to] : call!.expr.args).map(
    (bound) => bound && Number(onlyConstant(evaluate(beside(term, bound)))?.value),
  );
  let most = NaN;
  if (to === undefined) most = -from;
  else if (callTo(term, 'substr')) most = to;
  else if (from < 0 === to < 0) most = to - from;
  return { text, most: most > 0 ? most : undefined };
}

/** The function tests the length or the form of this variable itself. */
const isTested = ({ expr, scope }: Term): boolean =>
  expr.kind === 'name' &&
  (scope.calls.some(
    ({ expr: { callee, args } }) =>
      /^(len|isAddressValid)$/.test(lastName(callee) ?? '') && args[0] && lastName(args[0]) === expr.name,
  ) ||
    !!scope.module.membersOf.get(expr.name)?.some((read) => read.scope === scope && read.expr.name === 'length'));

/** Gives, for a class, the addresses of its nodes that can be too long or hold a raw MAC address. */
export function addressRisks(evaluator: Evaluator, instances: readonly Instance[]): (of: Scope) => RiskyAddress[] {
  let steps = 0;
  const path = new Set<Expr>();

  function estimate(term: Term | undefined): Estimate {
    if (!term || path.has(term.expr) || ++steps > MOST_STEPS) return ANY_TEXT;
    path.add(term.expr);
    const result = estimateOnce(term);
    path.delete(term.expr);
    return result;
  }

  function ofPart(part: TextPart): Estimate {
    if (typeof part === 'string') return { length: part.length };
    const [, width, precision] = /(\d*)(\.\d+)?[a-z]?$/i.exec(part.spec ?? '')!;
    // `%.12s` cuts a text as a slice does.
    if (precision && part.spec!.endsWith('s')) return { length: Number(precision.slice(1)) };
    const inner = precision ? ANY_TEXT : estimate(part.term);
    return { ...inner, length: Math.max(inner.length, Number(width)) };
  }

  function estimateOnce(term: Term): Estimate {
    const { expr } = term;
    if (expr.kind === 'literal') return { length: expr.value === null ? 0 : String(expr.value).length };
    if (isTested(term)) return ANY_TEXT;
    const parts = textParts(evaluator, term);
    if (parts) return sum(parts.map(ofPart));

    const slice = sliceOf(evaluator, term);
    if (slice) {
      if (slice.most === undefined) return ANY_TEXT;
      const { length, isOpen } = estimate(slice.text);
      // A helper that cuts every address to the limit says nothing of how long its input is.
      if (slice.most === LONGEST_ADDRESS && term.frame.entry && !isConstructor(term.scope))
        return { length: Math.min(length, slice.most), isOpen };
      return { length: isOpen ? slice.most : Math.min(length, slice.most) };
    }
    if (callTo(term, 'uuid1', 'uuid4', 'uuid5', 'uuidv4', 'randomUUID')) return { length: UUID_LENGTH };
    const clamp = callTo(term, 'getValidAddress');
    if (clamp) return { length: Math.min(estimate(argumentOf(clamp, 0)).length, LONGEST_ADDRESS), isOpen: true };
    const copy = callTo(term, 'str', 'String', 'toString', 'strip', 'trim');
    if (copy) return estimate(receiverOf(copy) ?? argumentOf(copy, 0));
    // Many devices give their MAC address as bare digits, and an author who only lowers its case has seen that.
    const lowered = callTo(term, 'lower', 'toLowerCase');
    if (lowered) return { ...estimate(receiverOf(lowered)), hasMac: false };

    const owners = path.size > 1 ? ownersOf(evaluator, instances, term) : undefined;
    if (owners?.length) {
      // A fault in the other node's address is reported there.
      const { length, isOpen } = longest(owners.map(({ address }) => estimate(address)));
      return length > LONGEST_ADDRESS ? ANY_TEXT : { length, isOpen };
    }
    return longest(behind(evaluator, term, 'far').map((next) => (next.expr === expr ? ofLeaf(term) : estimate(next))));
  }

  function ofLeaf(term: Term): Estimate {
    const value = onlyConstant(evaluator.constants(term))?.value;
    if (typeof value === 'string') return { length: value.length };
    return { ...ANY_TEXT, hasMac: isMacAddress(evaluator, term) };
  }

  function risksOf({ address }: Instance): RiskyAddress[] {
    // An address that is wholly known is judged by `code-address-invalid`.
    if (!address || evaluator.evaluate(address).every((value) => value.kind === 'constant' && !value.varies)) return [];
    steps = 0;
    const { length, hasMac } = estimate(address);
    const spot = spotOf(givenAt(evaluator, address));
    if (hasMac) return [spot];
    return length > LONGEST_ADDRESS ? [{ ...spot, length }] : [];
  }

  return (of) => distinct(instances.filter((instance) => instance.of === of).flatMap(risksOf), keyOfSpot);
}

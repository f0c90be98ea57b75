import type { Of } from '../syntax/tree';
import type { Change } from './scopes';
import { beside, onlyConstant, UNKNOWN, varying, whereIs } from './value';
import type { Collection, Entry, Evaluate, Frame, Term, Values } from './value';

const MOST_ENTRIES = 5000;

/** All that any of the values can hold. */
export function mergeCollections(values: Values): Collection {
  const known = values.filter((value) => value.kind === 'collection');
  const entries = [...new Set(known.flatMap(({ entries }) => entries))];
  return {
    kind: 'collection',
    entries: entries.slice(0, MOST_ENTRIES),
    mayGrow: known.length < values.length || entries.length > MOST_ENTRIES || known.some(({ mayGrow }) => mayGrow),
    mayShrink: known.some(({ mayShrink }) => mayShrink),
  };
}

export const collectionOf = (entries: readonly Entry[]): Collection => ({ kind: 'collection', entries });

export function literalCollection(evaluate: Evaluate, term: Term<Of<'list'> | Of<'dict'>>): Collection {
  const { expr, scope } = term;
  const entries: Entry[] = [];
  const spread: Values[] = [];
  if (expr.kind === 'list') {
    for (const item of expr.items) {
      if (item.kind === 'spread') spread.push(evaluate(beside(term, item.value)));
      else entries.push({ value: beside(term, item), where: whereIs(item, scope) });
    }
  } else {
    for (const pair of expr.pairs) {
      const value = beside(term, pair.value);
      if (pair.key) entries.push({ key: beside(term, pair.key), value, where: whereIs(pair, scope) });
      else spread.push(evaluate(value));
    }
  }
  return { ...mergeCollections([...spread.flat(), collectionOf(entries)]), written: whereIs(expr, scope) };
}

/** The values after changes that may or may not happen. */
export function withChanges(
  evaluate: Evaluate,
  values: Values,
  changes: readonly (readonly [Change, Frame])[],
): Values {
  if (changes.length === 0) return values;
  const isList = values.some((one) => one.kind === 'collection' && one.entries.some(({ key }) => !key));
  const added = changes.flatMap(([{ how, expr, key, scope, whole, block }, frame]): Values => {
    const value = { expr, scope, frame };
    const mayLack = block !== undefined;
    if (how === 'put' && isList) return [{ ...collectionOf([]), mayGrow: true, mayShrink: true }];
    if (how === 'merge')
      return evaluate(value).map((one) =>
        one.kind === 'collection' && mayLack
          ? { ...one, entries: one.entries.map((entry) => ({ ...entry, mayLack })) }
          : one,
      );
    if (how === 'alter') return [{ ...collectionOf([]), mayShrink: true }];
    return [
      collectionOf([
        { key: key && beside(value, key), value, mayLack, where: whereIs(how === 'add' ? expr : whole, scope) },
      ]),
    ];
  });
  return values.flatMap((value): Values => {
    if (value.kind === 'collection') return [{ ...mergeCollections([value, ...added]), written: value.written }];
    return value.kind === 'constant' && value.value !== null ? UNKNOWN : [value];
  });
}

/** What a collection holds under a key or at a position. */
export function pick(evaluate: Evaluate, { entries, mayGrow, mayShrink }: Collection, keys: Values): Values {
  const wanted = keys.flatMap((key) => (key.kind === 'constant' ? [key.value] : []));
  // Any entry may be meant, as when a class is picked from a table.
  if (wanted.length < keys.length) return [...varying(entries.flatMap(({ value }) => evaluate(value))), ...UNKNOWN];
  let isSure = !mayGrow && !mayShrink;
  const found = entries.filter(({ key }, position) => {
    const constant = key && onlyConstant(evaluate(key));
    if (key && !constant) isSure = false;
    return wanted.includes(key ? (constant?.value ?? null) : position);
  });
  const values = found.flatMap(({ value }) => evaluate(value));
  if (!isSure || found.length === 0) return [...varying(values), ...UNKNOWN];
  return found.length > 1 || !onlyConstant(keys) ? varying(values) : values;
}

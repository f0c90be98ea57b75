// Units that come from a literal table. Where the id and the unit depend on the same row, they are worked out
// row by row:
//
//     for driver, unit in [('ST', 17), ('GV1', 22)]:
//         self.setDriver(driver, 0, uom=unit)
//
// gives 17 for ST and 22 for GV1, where the evaluator alone gives both units for both.

import { addTo } from '../basics/collections';
import type { Said, TableUnits } from './facts';
import { distinct, keyOfSaid, said } from './said';
import { partsOf, type Expr } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { behind, callTo, givenAt, MOST_STEPS, originsOf } from './values/origins';
import type { Scope } from './values/scopes';
import { beside, isText, type Term, type Value, type Values } from './values/value';

/** The expressions that a term's value is made from, nearest first. */
function inputsOf(evaluator: Evaluator, start: Term): Map<Expr, Term> {
  const inputs = new Map([[start.expr, start]]);
  for (const term of inputs.values()) {
    if (inputs.size > MOST_STEPS) break;
    const { expr } = term;
    const isCompound = ['index', 'member', 'call', 'template', 'binary'].includes(expr.kind);
    const parts = isCompound ? partsOf(expr).map((part) => beside(term, part)) : behind(evaluator, term, 'near');
    for (const part of parts) if (!inputs.has(part.expr)) inputs.set(part.expr, part);
  }
  return inputs;
}

function isLookup({ evaluate }: Evaluator, term: Term): boolean {
  const { expr } = term;
  if (expr.kind === 'member') return evaluate(beside(term, expr.object)).some(({ kind }) => kind === 'collection');
  return expr.kind === 'index' || callTo(term, 'get') !== undefined;
}

const settled = (value: Value): Value => (value.kind === 'constant' ? { ...value, varies: false } : value);

const unitsAmong = (unit: Term, values: Values): Said<number>[] =>
  distinct(
    values.flatMap((one) =>
      one.kind === 'constant' && one.literal && /^\d+$/.test(String(one.value))
        ? said(unit, one, Number(one.value))
        : [],
    ),
    keyOfSaid,
  );

/**
 * What the id and the unit both depend on can be: its known values, or else the keys of the table that it picks from.
 */
function rowValues({ evaluate }: Evaluator, row: Term, [lookup]: readonly Term[]): Values {
  const known = evaluate(row).filter(({ kind }) => kind !== 'unknown');
  if (known.length > 0 || lookup?.expr.kind !== 'index') return known;
  return evaluate(beside(lookup, lookup.expr.object))
    .flatMap((table) => (table.kind === 'collection' ? table.entries : []))
    .flatMap(({ key }) => (key ? evaluate(key) : []));
}

/** The units that a table can give for each id. A lookup counts only `within` a function, if one is given. */
export function readTableUnits(evaluator: Evaluator, id: Term, unit: Term, within?: Scope): TableUnits[] {
  const { evaluate } = evaluator;
  const isTable = (term: Term): boolean => isLookup(evaluator, term);
  const lookups = originsOf(evaluator, unit, 'far', isTable).filter(
    (term) => isTable(term) && (!within || term.scope === within),
  );
  const unitsNow = (): Said<number>[] => unitsAmong(givenAt(evaluator, unit), lookups.flatMap(evaluate));
  const units = unitsNow();
  if (units.length === 0) return [];
  const onlyId = (): string | undefined => {
    const [one, ...others] = evaluate(id);
    return one && isText(one) && others.length === 0 ? one.value : undefined;
  };
  const fixedId = onlyId();
  if (fixedId !== undefined) return [{ id: fixedId, units }];

  const unitInputs = lookups.map((lookup) => inputsOf(evaluator, lookup));
  const row = [...inputsOf(evaluator, id).values()].find(({ expr }) => unitInputs.every((inputs) => inputs.has(expr)));
  if (!row) return [];
  const byId = new Map<string, Said<number>[]>();
  for (const value of rowValues(evaluator, row, lookups)) {
    evaluator.assuming(row.expr, settled(value), () => {
      const rowId = onlyId();
      if (rowId !== undefined) for (const each of unitsNow()) addTo(byId, rowId, each);
    });
  }
  return [...byId].map(([id, units]) => ({ id, units }));
}

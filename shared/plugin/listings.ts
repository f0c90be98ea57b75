import type { Source } from './attributes';
import type { Driver, Handler, Listing } from './facts';
import { readParameters } from './parameter-reads';
import { distinct, keyOfSaid, keyOfSpot, textsSaid, unitSaid, valuesSaid } from './said';
import { readTableUnits } from './table-units';
import { mergeCollections } from './values/collections';
import type { Evaluator } from './values/evaluator';
import type { Scope } from './values/scopes';
import {
  functionOf,
  isNothing,
  isText,
  onlyConstant,
  whereIs,
  type Entry,
  type Term,
  type Values,
} from './values/value';

/** `read` gives nothing for an entry that it cannot tell. */
function listingOf<T extends Driver | Handler>(sources: readonly Source[], read: (entry: Entry) => T[]): Listing<T> {
  const values = sources.flatMap((source) => source.values).filter((value) => !isNothing(value));
  const { entries, mayGrow, mayShrink } = mergeCollections(values);
  const found = entries.map(read);
  const places = values.map((value) => (value.kind === 'collection' ? value.written : undefined));
  const [written] = places;
  return {
    entries: distinct(found.flat(), (entry) => keyOfSpot(entry) + keyOfSaid(entry.id)),
    isComplete: !mayGrow && found.every(({ length }) => length > 0),
    ...((mayShrink || values.some(({ kind }) => kind !== 'collection')) && { mayShrink: true }),
    ...(written && places.every((place) => place && keyOfSpot(place) === keyOfSpot(written)) && { written }),
  };
}

const allTexts = (values: Values): boolean => values.every((value) => isText(value) && !value.isGuess);

export function readDrivers(evaluator: Evaluator, sources: readonly Source[], unitsChange: boolean): Listing<Driver> {
  const { evaluate } = evaluator;
  return listingOf(sources, ({ key, value, where, mayLack }) => {
    const options = evaluate(value);
    const isConditional = !!mayLack || options.length > 1 || sources.flatMap(({ values }) => values).length > 1;
    const drivers = options.map((fields): Driver[] => {
      const entries = fields.kind === 'collection' ? fields.entries : [];
      const field = (name: string): Term | undefined => {
        const found = entries.filter((entry) => entry.key && onlyConstant(evaluate(entry.key))?.value === name);
        return found.length === 1 ? found[0]!.value : undefined;
      };
      // Python lists dictionaries that name their driver; JavaScript has one dictionary by driver.
      const [id, uom, first] = [field('driver') ?? key, field('uom'), field('value')];
      const ids = id && evaluate(id);
      if (!id || !ids || !allTexts(ids)) return [];
      const unit = uom && !unitsChange ? unitSaid(evaluate, uom) : undefined;
      const inTable = uom && !unitsChange && !unit ? readTableUnits(evaluator, id, uom) : [];
      return textsSaid(id, ids).map((one) => ({
        ...where,
        id: one,
        ...(isConditional && { isConditional }),
        uom: unit,
        tableUnits: inTable.find((each) => each.id === one.value)?.units,
        value: first && valuesSaid(first, evaluate(first))[0],
      }));
    });
    return drivers.every(({ length }) => length > 0) ? drivers.flat() : [];
  });
}

export function readHandlers(
  evaluator: Evaluator,
  of: Scope,
  sources: readonly Source[],
  notKnown: (term: Term) => void,
): Listing<Handler> {
  return listingOf(sources, ({ key, value, where }) => {
    const ids = key && evaluator.evaluate(key);
    if (!key || !ids || !allTexts(ids)) return [];
    const [method, ...others] = evaluator.evaluate(value);
    const isKnown = method?.kind === 'function' && others.length === 0;
    const reads = isKnown ? readParameters(evaluator, of, method, notKnown) : [];
    return textsSaid(key, ids).map((id) => ({
      ...where,
      id,
      method: isKnown ? whereIs(functionOf(method), method.scope) : undefined,
      reads,
    }));
  });
}

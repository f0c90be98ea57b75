import { groupBy, memoize } from '../basics/collections';
import { findUnit, unitNumber } from '../catalog/units';
import { OPEN_BOUNDS } from '../editors/encoded-id';
import type { Value } from '../editors/format-value';
import { parsePrecision } from '../editors/numbers';
import { namedValuesOf, stepOf, valueName, wholeValuesOf } from '../editors/range-values';
import { firstValues, formatSubset, intervalsOf, subtract } from '../editors/subset';
import type { NlsTable } from '../nls/nls-table';
import type { RangeSpec } from '../profile/model';
import { listOf, plural } from '../text/words';
import type { ChangeKind } from './change';

export interface RangeChange {
  readonly kind: ChangeKind;
  /** Follows the name of what uses the editor. */
  readonly detail: string;
  /** A stored value that shows the difference. */
  readonly example?: Value;
}

/** The tables of one language in both versions; the main language comes first. */
export type TablePair = readonly [before: NlsTable | undefined, after: NlsTable | undefined];

const unitOf = ({ uom }: RangeSpec): number | undefined => unitNumber(uom);
const unitName = (range: RangeSpec): string =>
  `${findUnit(range.uom)?.name ?? 'unit'} (${range.uom?.trim() ?? 'none'})`;

/** How two editors differ in meaning, whatever they are called and however they are written. */
export function compareRanges(
  before: readonly RangeSpec[],
  after: readonly RangeSpec[],
  tables: readonly TablePair[],
): RangeChange[] {
  const byUnit = memoize((ranges: readonly RangeSpec[]) => groupBy(ranges, unitOf));
  const twin = (range: RangeSpec, among: readonly RangeSpec[]): RangeSpec | undefined =>
    byUnit(among).get(unitOf(range))?.[0];
  const [gone, added] = [before.filter((range) => !twin(range, after)), after.filter((range) => !twin(range, before))];
  const units: RangeChange[] =
    gone.length === 1 && added.length === 1
      ? [
          {
            kind: 'unit-changed',
            detail: `the unit changed from ${unitName(gone[0]!)} to ${unitName(added[0]!)}, so programs must be saved again.`,
          },
        ]
      : [
          ...gone.map((range) => ({ kind: 'unit-removed', detail: `the unit ${unitName(range)} is gone.` }) as const),
          ...added.map((range) => ({ kind: 'unit-added', detail: `the unit ${unitName(range)} is new.` }) as const),
        ];
  const kept = before.filter((range) => twin(range, before) === range && twin(range, after));
  return [
    ...units,
    ...kept.flatMap((old) => [
      ...compareValues(old, twin(old, after)!).map((change) =>
        kept.length > 1 ? { ...change, detail: `in ${unitName(old)}, ${change.detail}` } : change,
      ),
      ...compareNames(old, twin(old, after)!, tables),
    ]),
  ];
}

/** A subset holds whole numbers whatever stands beside it, and a missing bound is an open one. */
function normalised({ subset, min = OPEN_BOUNDS.min, max = OPEN_BOUNDS.max, prec, step }: RangeSpec): RangeSpec {
  return subset === undefined ? { min, max, prec, step } : { subset };
}

const decimals = ({ prec }: RangeSpec): number => parsePrecision(prec) ?? 0;

function losesValues(from: RangeSpec, to: RangeSpec): boolean {
  if (subtract(wholeValuesOf(from), wholeValuesOf(to)).length > 0 || decimals(to) < decimals(from)) return true;
  return decimals(from) > 0 && (Number(to.min) > Number(from.min) || Number(to.max) < Number(from.max));
}

function describe(range: RangeSpec): string {
  if (range.subset !== undefined) return formatSubset(wholeValuesOf(range)) || 'none';
  const isOpen = range.min === OPEN_BOUNDS.min && range.max === OPEN_BOUNDS.max;
  return (
    (isOpen ? 'any number' : `${range.min} to ${range.max}`) +
    (decimals(range) > 0 ? ` with ${plural(decimals(range), 'decimal')}` : '')
  );
}

const isBounded = ({ subset, min, max }: RangeSpec): boolean =>
  subset !== undefined || (min !== undefined && max !== undefined);

/** Programs cannot use a range that lacks a bound, so completing it takes nothing from them. */
function gainsBounds(before: RangeSpec, after: RangeSpec): boolean {
  if (isBounded(before) || !isBounded(after)) return false;
  const completed = { min: before.min ?? after.min, max: before.max ?? after.max, prec: before.prec };
  return after.subset !== undefined || !losesValues(completed, after);
}

function compareValues(before: RangeSpec, after: RangeSpec): RangeChange[] {
  const [old, now] = [normalised(before), normalised(after)];
  if (gainsBounds(before, after))
    return [
      { kind: 'range-bounded', detail: `the values now have bounds (${describe(now)}), so programs can use them.` },
    ];
  const span = `from ${describe(old)} to ${describe(now)}`.replace(
    /^from (.* to .*) to (.* to .*)$/,
    'from “$1” to “$2”',
  );
  if (losesValues(old, now)) {
    const lost = subtract(wholeValuesOf(old), wholeValuesOf(now)).at(-1)?.[1];
    return [
      {
        kind: 'range-narrowed',
        detail: `the values narrowed ${span}.`,
        example: lost === undefined ? undefined : { value: `${lost}`, uom: before.uom },
      },
    ];
  }
  if (losesValues(now, old)) return [{ kind: 'range-widened', detail: `the values widened ${span}.` }];
  return stepOf(old) === stepOf(now)
    ? []
    : [{ kind: 'step-changed', detail: `the step changed from ${stepOf(old)} to ${stepOf(now)}.` }];
}

const namesOf = (table: NlsTable | undefined, range: RangeSpec): Map<number, string | undefined> =>
  new Map(namedValuesOf(table, range).map((value) => [value, valueName(table, range, value)]));

const fold = (name: string | undefined): string | undefined => name?.toLowerCase();

function compareNames(before: RangeSpec, after: RangeSpec, tables: readonly TablePair[]): RangeChange[] {
  const moves = new Map<number, string>();
  const rewordings: RangeChange[] = [];
  const example = (value: number): Value => ({ value: `${value}`, uom: before.uom });
  for (const [index, [oldTable, newTable]] of tables.entries()) {
    const [old, now] = [namesOf(oldTable, before), namesOf(newTable, after)];
    const arrivals = new Map(
      [...now]
        .filter(([value, name]) => fold(old.get(value)) !== fold(name))
        .map(([value, name]) => [fold(name), value]),
    );
    for (const [value, name] of old) {
      const to = name === undefined || fold(now.get(value)) === fold(name) ? undefined : arrivals.get(fold(name));
      if (to !== undefined && !moves.has(value)) moves.set(value, `“${name}” from ${value} to ${to}`);
    }
    const renamed = [...new Set([...old.keys(), ...now.keys()])].filter(
      (value) => old.get(value) !== now.get(value) && !moves.has(value),
    );
    const outside = new Set(
      [before, after].flatMap((range) =>
        firstValues(subtract(intervalsOf(renamed), wholeValuesOf(normalised(range))), Infinity),
      ),
    );
    const reworded = renamed.filter((value) => !outside.has(value));
    if (reworded.length === 0) continue;
    const list = listOf(reworded.map((value) => `“${old.get(value) ?? value}” is now “${now.get(value) ?? value}”`));
    rewordings.push({
      kind: 'label-changed',
      detail: `${index > 0 ? `in ${newTable?.language}, ` : ''}${list}.`,
      example: example(reworded[0]!),
    });
  }
  if (moves.size === 0) return rewordings;
  const detail = `names moved to other numbers: ${listOf([...moves.values()])}. Programs keep the number, so they now mean something else.`;
  return [{ kind: 'value-moved', detail, example: example([...moves.keys()][0]!) }, ...rewordings];
}

// What a generated handler does to its node's statuses, so that the node answers before it has a device.

import { unitNumber } from '../catalog/units';
import { allowsValue, INDEX_UNIT, namedValuesOf, valueName, wholeValuesOf } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { tableFor } from '../nls/nls-table';
import type { Command, Parameter, Profile, RangeSpec } from '../profile/model';

/** A status that a parameter's value goes to. */
export interface Target {
  readonly status: string;
  /** The status has several units, so a report must say which. */
  readonly needsUnit: boolean;
}

/** What On, Off, Brighten or Dim does to `ST`. With a `step`, `value` is where the steps end. */
export interface Switching {
  readonly value: number;
  readonly step?: number;
  /** Only where the status has several. */
  readonly uom?: number;
}

const [ON, OFF] = [
  ['DON', 'DFON'],
  ['DOF', 'DFOF'],
];
const FULL_LEVEL_BY_UNIT: Readonly<Record<number, number | undefined>> = { 51: 100, 100: 255 };
const STEPS = 10;

const unitsIn = (ranges: readonly RangeSpec[]): Set<number | undefined> =>
  new Set(ranges.map(({ uom }) => unitNumber(uom)));

function statusRanges(profile: Profile, { node }: Command, id: string): readonly RangeSpec[] {
  const status = node.statuses.find((each) => each.id === id);
  return status ? resolveEditor(profile, status.editor).ranges : [];
}

/** The status that `init` names, or else the one that custom implies, if it has every unit of the parameter. */
export function targetOf(profile: Profile, { id, init, editor, command }: Parameter): Target | undefined {
  const status = init || (id === '' ? (ON.includes(command.id) ? 'ST' : command.id) : undefined);
  if (status === undefined) return undefined;
  const [given, taken] = [
    unitsIn(resolveEditor(profile, editor).ranges),
    unitsIn(statusRanges(profile, command, status)),
  ];
  return [...given].every((unit) => taken.has(unit)) ? { status, needsUnit: taken.size > 1 } : undefined;
}

/** Undefined for a range such as a temperature's, which On and Off have no bearing on. */
function endsOf(profile: Profile, range: RangeSpec): { off: number; on: number; isLevel: boolean } | undefined {
  const [table, unit, intervals] = [tableFor(profile.tables), unitNumber(range.uom), wholeValuesOf(range)];
  const full = FULL_LEVEL_BY_UNIT[unit ?? -1];
  const named = (name: RegExp): number | undefined =>
    namedValuesOf(table, range).find((value) => name.test(valueName(table, range, value) ?? ''));
  const [low, high] = [intervals[0]?.[0] ?? 0, intervals.at(-1)?.[1] ?? full ?? 1];
  const isPair = unit === 2 || (unit === INDEX_UNIT && low === 0 && high === 1);
  const [off, on] = full
    ? [Math.max(low, 0), Math.min(high, full)]
    : [named(/^off$/i) ?? (isPair ? 0 : undefined), named(/^on$/i) ?? (isPair ? 1 : undefined)];
  if (off === undefined || on === undefined || off === on || ![off, on].every((end) => allowsValue(range, end)))
    return undefined;
  const isUnbroken = intervals.length === 0 || intervals.some(([from, to]) => from <= off && on <= to);
  return { off, on, isLevel: full !== undefined && isUnbroken };
}

export function switchingOf(profile: Profile, command: Command): Switching | undefined {
  const ranges = statusRanges(profile, command, 'ST');
  const range = ranges.find((each) => endsOf(profile, each));
  if (!range) return undefined;
  const { off, on, isLevel } = endsOf(profile, range)!;
  const uom = unitsIn(ranges).size > 1 ? unitNumber(range.uom) : undefined;
  if (ON.includes(command.id)) return { value: on, uom };
  if (OFF.includes(command.id)) return { value: off, uom };
  if (!isLevel) return undefined;
  const step = Math.ceil((on - off) / STEPS);
  if (command.id === 'BRT') return { value: on, step, uom };
  return command.id === 'DIM' ? { value: off, step: -step, uom } : undefined;
}

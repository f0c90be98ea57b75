import { groupBy, unique } from '../basics/collections';
import { findMeasure } from '../catalog/conversions';
import { unitNumber } from '../catalog/units';
import { summarizeRanges } from '../editors/format-value';
import { parseDecimal } from '../editors/numbers';
import { namedValuesOf, valueName, wholeValuesOf } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { nameOf } from '../labels/labels';
import type { NlsTable } from '../nls/nls-table';
import type { Command, CommandList, EditorUser, NodeDef, Profile, RangeSpec, Status } from '../profile/model';
import { measureOf, respell } from './units-in-use';

export type PartList = 'statuses' | CommandList;
export type Part = Status | Command;

export interface Cell {
  readonly node: NodeDef;
  readonly part?: Part;
  /** Its values in a few words. Empty for a command that takes none. */
  readonly text: string;
  readonly mark: 'same' | 'unit' | 'differs' | 'missing';
  readonly hasOwnLabel?: boolean;
  /** What differs, where the text does not show it. */
  readonly notes: readonly string[];
}

export interface Row {
  readonly list: PartList;
  readonly id: string;
  /** The part that most members agree with. */
  readonly usual: Part;
  readonly label: string;
  readonly cells: readonly Cell[];
  /** In more than its unit. */
  readonly differs: boolean;
}

export const partsOf = (node: NodeDef, list: PartList): readonly Part[] => node[list];
export const listOfPart = (part: Part): PartList => (part.kind === 'status' ? 'statuses' : part.list);
export const usersInPart = (part: Part): readonly EditorUser[] => (part.kind === 'status' ? [part] : part.parameters);

export const partIn = (node: NodeDef, list: PartList, id: string): Part | undefined =>
  partsOf(node, list).find((part) => part.id === id);

/** The status or parameter of `node` that has the place which `user` has in its own node definition. */
export function counterpartIn(node: NodeDef, user: EditorUser): EditorUser | undefined {
  const source = user.kind === 'status' ? user : user.command;
  const part = partIn(node, listOfPart(source), source.id);
  return part && usersInPart(part).find(({ id }) => id === user.id);
}

/** A row for each status or command that any member has. One that only a later member has follows its neighbour there. */
export function rowsOf(
  profile: Profile,
  table: NlsTable | undefined,
  members: readonly NodeDef[],
  list: PartList,
): Row[] {
  const ids: string[] = [];
  for (const member of members) {
    let next = ids.length;
    for (const { id } of partsOf(member, list)) {
      if (!ids.includes(id)) ids.splice(next, 0, id);
      next = ids.indexOf(id) + 1;
    }
  }
  return ids.map((id) => {
    const readings = members.map((node) => partIn(node, list, id)).map((part) => part && read(profile, table, part));
    const present = readings.filter((reading) => reading !== undefined);
    const usual = commonest(present, ({ label, settings, unitless }) => JSON.stringify([label, settings, unitless]));
    const hasSeveralUnits = unique(present.map(({ units }) => units)).length > 1;

    const cells = readings.map((reading, index): Cell => {
      const node = members[index]!;
      if (!reading) return { node, text: '', mark: 'missing', notes: [] };
      const { part, text } = reading;
      const peers = present.filter(({ units, unitless }) => units === reading.units && unitless === usual.unitless);
      const model = peers.length > 0 ? commonest(peers, ({ values }) => values) : usual;
      const hasOtherValues = reading.unitless !== usual.unitless || reading.values !== model.values;
      const notes = [
        reading.label !== usual.label && `“${nameOf(table, part)}”`,
        reading.settings !== usual.settings && (reading.settings || 'not hidden'),
        hasOtherValues &&
          text === model.text &&
          usersInPart(part)
            .map(({ editor }) => editor)
            .join(', '),
      ].filter((note) => note !== false);
      const mark = hasOtherValues || notes.length > 0 ? 'differs' : hasSeveralUnits ? 'unit' : 'same';
      return { node, part, text, mark, notes, hasOwnLabel: reading.label !== usual.label };
    });
    const differs = cells.some(({ mark }) => mark === 'differs' || mark === 'missing');
    return { list, id, usual: usual.part, label: nameOf(table, usual.part), cells, differs };
  });
}

export function commonest<T>(values: readonly T[], keyOf: (value: T) => string): T {
  return [...groupBy(values, keyOf).values()].reduce((a, b) => (b.length > a.length ? b : a))[0]!;
}

/** A part as texts to compare. They hold what its editors mean, not what they are called. */
interface Reading extends Record<'text' | 'label' | 'settings' | 'units' | 'values' | 'unitless', string> {
  readonly part: Part;
}

function read(profile: Profile, table: NlsTable | undefined, part: Part): Reading {
  const users = usersInPart(part);
  const ranges = users.map(({ editor }) => resolveEditor(profile, editor).ranges);
  const meaning = (range: RangeSpec): unknown => [
    unitNumber(range.uom),
    range.subset === undefined ? [range.min, range.max].map(parseDecimal) : wholeValuesOf(range),
    parseDecimal(range.prec) ?? 0,
    parseDecimal(range.step) ?? 10 ** -(parseDecimal(range.prec) ?? 0),
    range.nls ? namedValuesOf(table, range).map((value) => [value, valueName(table, range, value)]) : [],
  ];
  const each = (describe: (range: RangeSpec) => unknown): string =>
    JSON.stringify(ranges.map((specs, index) => (specs.length > 0 ? specs.map(describe) : users[index]!.editor)));
  const measures = users.flatMap(({ editor }) => measureOf(profile, editor) ?? []);
  const describeParameters = ({ parameters }: Command): string =>
    parameters
      .map(({ id, optional, init }) =>
        [id || 'value', optional && 'optional', init && `from ${init}`].filter(Boolean).join(' '),
      )
      .join(', ') || 'no parameter';
  return {
    part,
    text: ranges
      .map((specs, index) => (specs.length > 0 ? summarize(table, specs) : `${users[index]!.editor}?`))
      .join(' · '),
    label: measures.reduce((label, from) => respell(label, from, { ...from, spellings: ['?'] }), nameOf(table, part)),
    settings: part.kind === 'command' ? describeParameters(part) : part.hide ? 'hidden' : '',
    units: each(({ uom }) => unitNumber(uom)),
    values: each(meaning),
    unitless: each((range) => findMeasure(range.uom)?.quantity ?? meaning(range)),
  };
}

/** Of several ranges, the summary names only the units, and here the bounds of a measure matter. */
const summarize = (table: NlsTable | undefined, ranges: readonly RangeSpec[]): string =>
  ranges.some(({ uom }) => findMeasure(uom))
    ? ranges.map((range) => summarizeRanges(table, [range])).join(' or ')
    : summarizeRanges(table, ranges);

// An editor for a status or parameter, made from what the code says of it: its unit, and the values that it is set to.

import { unique } from '../basics/collections';
import { durationRatio, findMeasure } from '../catalog/conversions';
import { builtInValueNames, isListUnit } from '../catalog/unit-values';
import { unitNumber } from '../catalog/units';
import { encodeEditor, OPEN_BOUNDS } from '../editors/encoded-id';
import { decimalsOf, parseDecimal } from '../editors/numbers';
import {
  allowsValue,
  INDEX_UNIT,
  NAMEABLE_UNITS,
  TEXT_UNIT,
  valueKey,
  valueName,
  wholeValuesOf,
} from '../editors/range-values';
import { isEditorUsed, resolveEditor } from '../editors/resolve-editor';
import { countValues, firstValues, formatSubset, intervalsOf, merge } from '../editors/subset';
import { suggestedRange } from '../editors/suggested-ranges';
import { naturalBounds } from '../editors/unbounded';
import { addEditor, freeEditorId } from '../edits/add-items';
import { changeEveryTable, withTable } from '../edits/apply';
import { freePrefix } from '../edits/value-names';
import { convertDuration, convertRange } from '../family/convert-range';
import { guessDifference } from '../family/differences';
import { DEFAULT_LANGUAGE } from '../nls/nls-table';
import type { NodeClass, Said } from '../plugin/facts';
import { editorUsersIn } from '../profile/items';
import type { EditorUser, NodeDef, Profile, RangeSpec } from '../profile/model';
import { toIdentifier, toWords } from '../text/words';
import { textAt, type KnownCode } from './code-change';
import { unitsOf } from './drift';

export interface EditorRequest {
  readonly code: KnownCode;
  readonly nodeClass: NodeClass;
  readonly node: NodeDef;
  /** Of the status or parameter. */
  readonly id: string;
  /** Absent where the code names none. */
  readonly uom?: number;
  /** The item itself, if it has an editor already. That one's values carry over as far as they can. */
  readonly user?: EditorUser;
}

/** The profile may have gained the editor, and names for its values. */
interface WithEditor {
  readonly profile: Profile;
  readonly editor: string;
}

const CELSIUS = 4;
const RAW_UNIT = 56;
/** More values than this were not meant as a list of names. */
const MAX_LIST = 32;

export function fittingEditor(given: Profile, request: EditorRequest): WithEditor {
  const olds = request.user ? resolveEditor(given, request.user.editor).ranges : [];
  const existing = olds.length === 0 && existingEditor(given, request);
  if (existing) return { profile: given, editor: existing };
  // An editor of several units gains one, as each of the others may still be in use.
  const { profile, range } = fittingRange(given, request, olds.length === 1 ? olds[0] : undefined);
  const ranges = olds.length > 1 ? [...olds, range] : [range];
  const encoded = encodeEditor(ranges);
  if (encoded.ok && !range.nls) return { profile, editor: encoded.id };
  const editor = freeEditorId(profile, editorName(request));
  return { profile: addEditor(profile, editor, ranges).profile, editor };
}

/** The profile may have gained names for the range's values. `old` is the range that it replaces. */
export function fittingRange(
  profile: Profile,
  request: EditorRequest,
  old?: RangeSpec,
): { profile: Profile; range: RangeSpec } {
  const uom = unitOf(request);
  const values = valuesInCode(request);
  if (uom === INDEX_UNIT) return indexRange(profile, request, values, old);
  const nls = NAMEABLE_UNITS.includes(uom) ? old?.nls : undefined;
  const isDifference = request.user !== undefined && guessDifference(profile, request.user).isDifference;
  const usual = carriedOver(old, uom, isDifference) ?? usualRange(request.id, uom);
  return { profile, range: { ...widened(usual, uom, [...values.keys()]), nls } };
}

/** False where an index would have to drop most of a measure's values, since each needs a name. */
export const canBecomeIndex = (range: RangeSpec): boolean =>
  wholeValuesOf(range).length > 0 && countValues(wholeValuesOf(range)) <= MAX_LIST;

const unitOf = ({ id, uom }: EditorRequest): number => uom ?? Number(suggestedRange(id).uom);

/** Each number that the class gives a status, with a name for it where it stands in a constant such as `MODE_HEAT`. */
function valuesInCode({
  code,
  nodeClass: { reports, drivers },
  id,
  uom,
}: EditorRequest): Map<number, string | undefined> {
  const isInUnit = (unit?: Said<number> | 'unknown'): boolean => typeof unit !== 'object' || unit.value === uom;
  const given = [
    ...drivers.entries.flatMap((driver) =>
      driver.id.value === id && isInUnit(driver.uom) ? (driver.value ?? []) : [],
    ),
    ...reports.flatMap((report) =>
      report.kind === 'set' && report.id.value === id && isInUnit(report.uom) ? report.values : [],
    ),
  ];
  const values = new Map<number, string | undefined>();
  for (const said of given) {
    const value = parseDecimal(String(said.value));
    const constant = /(?:^|\.)([A-Z][A-Z\d_]+)$/.exec(textAt(code, said))?.[1];
    if (value !== undefined) values.set(value, constant ? toWords(constant) : values.get(value));
  }
  return values;
}

/** The editor of the same status elsewhere, or one that the author has written for it and not yet used. */
function existingEditor(profile: Profile, request: EditorRequest): string | undefined {
  const { node, id } = request;
  const uom = unitOf(request);
  const values = [...valuesInCode(request).keys()];
  // The same GV3 means something else in each scope, and so do an index's names.
  const isStandard = uom !== INDEX_UNIT && !/^(GV\d+|ST|)$/.test(id);
  const kin = profile.nodeDefs.filter(({ nls }) => isStandard || (nls !== undefined && nls === node.nls));
  const twins = kin
    .flatMap(editorUsersIn)
    .filter((user) => id !== '' && user.id === id && unitsOf(profile, user).includes(uom));
  const spare = profile.editors.filter(
    (editor) => !isEditorUsed(profile, editor.id) && toIdentifier(editor.id).split('_').includes(id),
  );
  return [...twins.map(({ editor }) => editor), ...spare.map((editor) => editor.id)].find((editor) =>
    resolveEditor(profile, editor).ranges.some(
      (range) => range.uom === `${uom}` && values.every((value) => allowsValue(range, value)),
    ),
  );
}

/** A range like `usual` that also holds the values. */
function widened(usual: RangeSpec, uom: number, values: readonly number[]): RangeSpec {
  if (uom === TEXT_UNIT) return { uom: `${uom}` };
  if (isListUnit(uom)) {
    const named = Object.keys(builtInValueNames(uom)).map(Number);
    return { uom: `${uom}`, subset: formatSubset(intervalsOf([...named, ...values.filter(Number.isInteger)])) };
  }
  if (usual.subset !== undefined)
    return {
      uom: `${uom}`,
      subset: formatSubset(merge([...wholeValuesOf(usual), ...intervalsOf(values.map(Math.round))])),
    };
  const decimals = [Number(usual.prec ?? 0), uom === CELSIUS ? 1 : 0, ...values.map((value) => decimalsOf(`${value}`))];
  return {
    ...usual,
    uom: `${uom}`,
    prec: `${Math.max(...decimals)}`,
    min: `${Math.min(Number(usual.min ?? OPEN_BOUNDS.min), ...values.map(Math.floor))}`,
    max: `${Math.max(Number(usual.max ?? OPEN_BOUNDS.max), ...values.map(Math.ceil))}`,
  };
}

/** The author's bounds, converted where both units measure the same thing. */
function carriedOver(old: RangeSpec | undefined, uom: number, isDifference: boolean): RangeSpec | undefined {
  if (!old || (old.subset ?? old.min ?? old.max) === undefined || isListUnit(Number(old.uom))) return undefined;
  const from = findMeasure(old.uom);
  const to = findMeasure(`${uom}`);
  if (from && to && from.quantity === to.quantity) return convertRange(old, { from, to, isDifference });
  const ratio = durationRatio(unitNumber(old.uom), uom) ?? 1;
  return ratio === 1 ? old : convertDuration(old, ratio);
}

function usualRange(id: string, uom: number): RangeSpec {
  const suggested = suggestedRange(id);
  return suggested.uom === `${uom}` && uom !== RAW_UNIT ? suggested : (naturalBounds(uom) ?? {});
}

/** An index needs a name for each value. Where neither the old editor nor the code has one, it gets one to replace. */
function indexRange(
  given: Profile,
  request: EditorRequest,
  inCode: ReadonlyMap<number, string | undefined>,
  old?: RangeSpec,
): { profile: Profile; range: RangeSpec } {
  const oldValues = old && canBecomeIndex(old) ? firstValues(wholeValuesOf(old), MAX_LIST) : [];
  const known = unique([...oldValues, ...inCode.keys()]).filter(Number.isInteger);
  const values = unique(known.length > 1 ? known : [0, 1, ...known]).sort((a, b) => a - b);
  const prefix = freePrefix(given, editorName(request));
  const withNames = changeEveryTable(given.tables.length > 0 ? given : withTable(given, DEFAULT_LANGUAGE)[0], (table) =>
    values.map((value) => ({
      set: valueKey(prefix, value),
      value: (old && valueName(table, old, value)) ?? inCode.get(value) ?? `State ${value}`,
    })),
  );
  return {
    profile: withNames,
    range: { uom: `${INDEX_UNIT}`, subset: formatSubset(intervalsOf(values)), nls: prefix },
  };
}

const editorName = ({ node, id }: EditorRequest): string => toIdentifier(`${node.id} ${id || 'value'}`);

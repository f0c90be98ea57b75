import { unitNumber } from '../../../shared/catalog/units';
import { formatReported, rangeFor, type Value } from '../../../shared/editors/format-value';
import { parseDecimal, roundDecimal } from '../../../shared/editors/numbers';
import { TEXT_UNIT } from '../../../shared/editors/range-values';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { tableFor } from '../../../shared/nls/nls-table';
import type { EditorUser, NodeDef, RangeSpec } from '../../../shared/profile/model';
import type { VirtualNode } from '../../../shared/protocol/nodes';
import type { Slot } from './slots';

/** A value as a controller sends it: 21.5 is 215 with a `prec` of 1. */
export interface Property {
  value: string;
  prec: number;
  formatted: string;
  uom: string;
}

export const definitionOf = (slot: Slot, node: VirtualNode): NodeDef | undefined =>
  slot.profile().nodeDefs.find(({ id }) => id === node.nodeDefId);

export const rangesOf = (slot: Slot, user: EditorUser | undefined): readonly RangeSpec[] =>
  user ? resolveEditor(slot.profile(), user.editor).ranges : [];

export function statusProperty(slot: Slot, node: VirtualNode, id: string, value: Value): Property {
  const status = definitionOf(slot, node)?.statuses.find((each) => each.id === id);
  return propertyOf(slot, status, value);
}

export function propertyOf(slot: Slot, user: EditorUser | undefined, given: Value): Property {
  const ranges = rangesOf(slot, user);
  const uom = unitNumber(rangeFor(ranges, given.uom).uom) ?? 0;
  const formatted = formatReported(tableFor(slot.profile().tables), ranges, given);
  // Clients read every value as a whole number, or as unknown if it is empty. So text goes in `formatted` alone.
  const isNumber = uom !== TEXT_UNIT && parseDecimal(given.value) !== undefined;
  return { ...(isNumber ? scaled(given.value) : { value: '', prec: 0 }), formatted, uom: String(uom) };
}

function scaled(decimal: string): Pick<Property, 'value' | 'prec'> {
  const [whole = '', fraction = ''] = roundDecimal(decimal, Infinity).split('.');
  return { value: BigInt(whole + fraction).toString(), prec: fraction.length };
}

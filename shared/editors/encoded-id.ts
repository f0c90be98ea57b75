import { findUnit, unitNumber } from '../catalog/units';
import type { RangeSpec } from '../profile/model';
import { MAX_PRECISION, parseDecimal, parsePrecision } from './numbers';
import { firstValues, formatSubset, intervalsOf, parseSubset } from './subset';

/** What an id without bounds or masks implies. */
export const OPEN_BOUNDS = { min: '-2147483647', max: '2147483647' };

const MASK_BITS = 32;

export interface EncodedPart {
  readonly text: string;
  readonly meaning: string;
}

export type Decoded = { ok: true; spec: RangeSpec; parts: EncodedPart[] } | { ok: false; reason: string };
export type Encoded = { ok: true; id: string } | { ok: false; reason: string };

const refuse = (reason: string): { ok: false; reason: string } => ({ ok: false, reason });

export const isSystemEditorId = (id: string): boolean => id.startsWith('_sys_');
export const looksEncoded = (id: string): boolean => id.startsWith('_') && !isSystemEditorId(id);

/** The range that an id stands for. As in the manual, a precision beside a mask is not part of it. */
export function decodeEditorId(id: string): Decoded {
  if (isSystemEditorId(id)) return refuse('it names a system editor, which the controller supplies');
  const [lead, uom = '', prec = '', ...rest] = id.split('_');
  if (lead !== '' || id === '') return refuse('an encoded id starts with _, as in _17_1');
  if (!/^\d{1,9}$/.test(uom)) return refuse('a unit number must follow the first _');
  if (!/^\d+$/.test(prec)) return refuse('the number of decimals must follow the unit, as in _17_1');
  if (Number(prec) > MAX_PRECISION) return refuse(`${prec} decimals are more than ${MAX_PRECISION}`);

  const namesAt = rest.indexOf('N');
  const tokens = namesAt < 0 ? rest : rest.slice(0, namesAt);
  const nls = namesAt < 0 ? undefined : rest.slice(namesAt + 1).join('_');
  if (nls === '') return refuse('a name prefix must follow N_');
  if (nls !== undefined && /\s/.test(nls)) return refuse('the name prefix holds a space');

  const values = decodeValues(tokens);
  if (typeof values === 'string') return refuse(values);
  const isSet = values.subset !== undefined;
  const parts = [
    { text: uom, meaning: findUnit(uom)?.name ?? 'unit' },
    { text: prec, meaning: 'decimals' },
    { text: tokens.join('_'), meaning: isSet ? `values ${values.subset}` : `from ${values.min} to ${values.max}` },
    { text: nls === undefined ? '' : `N_${nls}`, meaning: 'name prefix' },
  ];
  const spec = { uom: `${Number(uom)}`, ...(!isSet && { prec: `${Number(prec)}` }), ...values, ...(nls && { nls }) };
  return { ok: true, spec, parts: parts.filter((part) => part.text) };
}

function decodeValues([form, ...operands]: string[]): RangeSpec | string {
  if (form === undefined) return OPEN_BOUNDS;
  if (form === 'R') {
    if (operands.length !== 2 || !operands.every((operand) => /^m?\d+$/.test(operand))) {
      return 'R takes two whole numbers, with m for minus, as in R_m5_10';
    }
    const [min, max] = operands.map((operand) => BigInt(operand.replace('m', '-'))) as [bigint, bigint];
    return min > max ? `the minimum ${min} is above the maximum ${max}` : { min: `${min}`, max: `${max}` };
  }
  if (form !== 'S') return `“${form}” stands where R, S or N is expected`;
  if (operands.length < 1 || operands.length > 2 || !operands.every((mask) => /^[\da-f]+$/i.test(mask))) {
    return 'S takes one or two hexadecimal masks, as in S_FF00';
  }
  const masks = operands.map((mask) => parseInt(mask, 16));
  if (masks.some((mask) => mask >= 2 ** MASK_BITS)) return `a mask holds ${MASK_BITS} values, in 8 hexadecimal digits`;
  const values = firstValues([[0, masks.length * MASK_BITS - 1]], Infinity).filter(
    (value) => (masks[Math.floor(value / MASK_BITS)]! >>> (value % MASK_BITS)) & 1,
  );
  return values.length === 0 ? 'the masks select no value' : { subset: formatSubset(intervalsOf(values)) };
}

/**
 * The id that stands for an editor's ranges, or why none can. Where `spelledAs` means the same in its unit,
 * precision and values, its spelling of them is kept.
 */
export function encodeEditor(ranges: readonly RangeSpec[], spelledAs?: string): Encoded {
  const [spec] = ranges;
  if (!spec) return refuse('the editor has no range');
  if (ranges.length > 1) return refuse(`an id holds one range, and this editor has ${ranges.length}`);
  const stem = encodeStem(spec);
  if (!stem.ok) return stem;
  if (spec.nls && /\s/.test(spec.nls)) return refuse('the name prefix holds a space');

  const old = spelledAs === undefined ? undefined : decodeEditorId(spelledAs);
  const oldStem = old?.ok ? encodeStem(old.spec) : undefined;
  const kept = oldStem?.ok && oldStem.id === stem.id ? spelledAs!.replace(/_N_.*$/s, '') : stem.id;
  return { ok: true, id: spec.nls ? `${kept}_N_${spec.nls}` : kept };
}

function encodeStem(spec: RangeSpec): Encoded {
  const uom = unitNumber(spec.uom);
  if (uom === undefined || uom > 999_999_999) return refuse('the range has no unit number');
  const prec = spec.prec === undefined ? 0 : parsePrecision(spec.prec);
  if (prec === undefined) return refuse(`prec “${spec.prec}” is not a number of decimals`);
  if (spec.step !== undefined && parseDecimal(spec.step) !== Number(`1e-${prec}`)) {
    return refuse(`an id has no place for a step of ${spec.step}`);
  }
  const values = spec.subset === undefined ? encodeBounds(spec) : encodeSubset(spec, spec.subset);
  return values.ok ? { ok: true, id: `_${uom}_${prec}${values.id}` } : values;
}

function encodeBounds({ min, max }: RangeSpec): Encoded {
  if (min === undefined && max === undefined) return { ok: true, id: '' };
  if (min === undefined || max === undefined) return refuse('an id holds both min and max, or neither');
  const whole = [min, max].map((bound) => /^\s*([-+]?\d+)(?:\.0*)?\s*$/.exec(bound)?.[1]);
  if (whole.includes(undefined)) return refuse(`an id holds only whole bounds, not ${whole[0] ? max : min}`);
  const [low, high] = whole.map((bound) => BigInt(bound!)) as [bigint, bigint];
  if (low > high) return refuse(`the minimum ${min} is above the maximum ${max}`);
  const open = `${low}` === OPEN_BOUNDS.min && `${high}` === OPEN_BOUNDS.max;
  return { ok: true, id: open ? '' : `_R_${low}_${high}`.replaceAll('-', 'm') };
}

function encodeSubset({ min, max }: RangeSpec, subset: string): Encoded {
  if (min !== undefined || max !== undefined) return refuse('the range has both a subset and bounds');
  const { intervals, fault } = parseSubset(subset);
  if (fault?.kind === 'syntax') return refuse(`the subset is not valid: ${fault.message}`);
  const outside = intervals.flat().find((value) => value < 0 || value >= 2 * MASK_BITS);
  if (outside !== undefined) {
    const hint = intervals.length === 1 ? '; the same values as min and max would fit' : '';
    return refuse(`masks hold only the values 0 to ${2 * MASK_BITS - 1}, not ${outside}${hint}`);
  }
  const masks = [0, 0];
  for (const value of firstValues(intervals, Infinity))
    masks[Math.floor(value / MASK_BITS)]! += 2 ** (value % MASK_BITS);
  const used = masks[1] ? masks : masks.slice(0, 1);
  return { ok: true, id: `_S_${used.map((mask) => mask.toString(16).toUpperCase()).join('_')}` };
}

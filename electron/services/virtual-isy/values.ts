import { findUnitByKeyword } from '../../../shared/catalog/units';
import type { Value } from '../../../shared/editors/format-value';
import { parseDecimal } from '../../../shared/editors/numbers';
import { TEXT_UNIT } from '../../../shared/editors/range-values';
import type { ValueList } from '../../../shared/protocol/nodes';

/** A value with its unit as a number, `uom51` or a keyword; or why it is not one. */
export function readValue(value: string, unit: string | undefined): Value | string {
  const uom =
    unit === undefined ? undefined : (/^(?:uom)?(\d+)$/.exec(unit)?.[1] ?? findUnitByKeyword(unit)?.id.toString());
  if (unit !== undefined && uom === undefined) return `${unit} is not a unit number or keyword`;
  return Number(uom) === TEXT_UNIT || parseDecimal(value) !== undefined ? { value, uom } : `${value} is not a number`;
}

/**
 * A command's values, the unnamed one from the path and the others from the query; or the first fault.
 * `unitOf` gives the unit of a parameter that comes without one.
 */
export function readCommandValues(
  [text, unit]: readonly (string | undefined)[],
  query: URLSearchParams,
  unitOf: (parameter: string) => string | undefined = () => undefined,
): ValueList | string {
  const values: [string, Value | string][] = text === undefined ? [] : [['', readValue(text, unit ?? unitOf(''))]];
  for (const [name, given] of query) {
    const [, parameter = name, spelledUnit] = /^(.*)\.([^.]+)$/.exec(name) ?? [];
    values.push([parameter, readValue(given, spelledUnit ?? unitOf(parameter))]);
  }
  const fault = values.map(([, value]) => value).find((value) => typeof value === 'string');
  return fault ?? (values as [string, Value][]);
}

import { arrivingUnit, unitNumber, XML_UNIT } from '../../../shared/catalog/units';
import type { Value } from '../../../shared/editors/format-value';
import { parseDecimal } from '../../../shared/editors/numbers';
import { TEXT_UNIT } from '../../../shared/editors/range-values';
import type { ValueList } from '../../../shared/protocol/nodes';
import { textOf, type Fields } from './loose';

const MAX_VALUE = 255;

export const unitOf = (uom: unknown): string | undefined => textOf(uom, 20).trim() || undefined;

/** A reported value, or why a controller would not take it. */
export function readValue(given: unknown, uom: string | undefined): Value | string {
  const value = given === null || given === undefined ? 'None' : textOf(given, MAX_VALUE);
  if (uom !== undefined && !/^\d+$/.test(uom)) return `${value} in the unit “${uom}”, which is not a unit’s number`;
  if (Number(uom) === TEXT_UNIT) return { value, uom };
  if (parseDecimal(value) !== undefined) return { value: value.trim(), uom };
  if (/^(?:true|false)$/i.test(value)) return `${value}, which is not a number; send 1 or 0`;
  if (/^[-+]?[\d.]+e[-+]?\d+$/i.test(value)) return `${value}, a number with an exponent; round it or write it out`;
  return `${value.trim() === '' ? 'an empty text' : value}, which is not a number`;
}

export const describeValue = ({ value, uom }: Value): string => (uom === undefined ? value : `${value} (unit ${uom})`);

export const describeCommand = (id: string, values: ValueList): string =>
  [id, ...values.map(([name, value]) => `${name && `${name}=`}${describeValue(value)}`)].join(' ');

/** Of several lines, the first is the subject. */
function notification(text: string): Fields {
  const [, subject = '', body = text] = /^(.*)\r?\n([^]*)$/.exec(text) ?? [];
  return { notification: { formatted: { subject, body } } };
}

/** A command as Polyglot hands it to a plugin. */
export function commandMessage(address: string, cmd: string, values: ValueList): Fields {
  const query = values
    .filter(([id]) => id !== '')
    .map(([id, { value, uom }]): [string, unknown] => {
      const given = unitNumber(uom);
      if (given === undefined) return [uom === undefined ? id : `${id}.uom${uom.trim()}`, value];
      const unit = arrivingUnit(given);
      return [`${id}.uom${unit}`, unit === XML_UNIT ? notification(value) : value];
    });
  const unnamed = values.find(([id]) => id === '')?.[1];
  return { address, cmd, value: unnamed?.value, uom: unnamed?.uom?.trim(), query: Object.fromEntries(query) };
}

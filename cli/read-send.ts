import { Failure } from '../shared/basics/result';
import { findUnitByKeyword, unitNumber } from '../shared/catalog/units';
import type { Value } from '../shared/editors/format-value';
import { parseDecimal } from '../shared/editors/numbers';
import type { ValueList } from '../shared/protocol/nodes';

export interface Send {
  readonly address: string;
  readonly id: string;
  readonly values: ValueList;
}

/** `21.5/4` or `21.5/celsius`. What follows the slash is part of the value unless it is a unit. */
export function splitUnit(text: string): Value & { unknownUnit?: string } {
  const [, before, unit] = /^(.*)\/(?:uom)?(\w+)$/s.exec(text) ?? [];
  const uom = unit && (unitNumber(unit) ?? findUnitByKeyword(unit)?.id)?.toString();
  return uom ? { value: before!, uom } : { value: text, unknownUnit: unit };
}

/** `ADDRESS COMMAND [PARAM=VALUE[/UOM]]…`, where quotes keep the spaces of a text. */
export function readSend(text: string): Send {
  const refusal = (why: string): Failure => new Failure('bad-request', `--send "${text}": ${why}`);
  const words = text.match(/[^\s=]*=(?:"[^"]*"|'[^']*')\S*|\S+/g) ?? [];
  const [address, id, ...settings] = words;
  if (address === undefined || id === undefined || `${address}${id}`.includes('='))
    throw refusal('expected ADDRESS COMMAND [PARAM=VALUE[/UOM]]…, as in "lamp DON =40".');
  const values = new Map<string, Value>();
  for (const setting of settings) {
    const [, name, quote, given] = /^([^=]*)=(?=(["']?))(.+)$/s.exec(setting) ?? [];
    if (name === undefined) throw refusal(`expected PARAM=VALUE, or =VALUE for the unnamed parameter, not ${setting}.`);
    if (values.has(name)) throw refusal(`${name || 'the unnamed parameter'} is given twice.`);
    const { value, uom, unknownUnit } = splitUnit(given!);
    if (unknownUnit && (quote || parseDecimal(value.slice(0, value.lastIndexOf('/'))) !== undefined))
      throw refusal(`${unknownUnit} is not a unit number or keyword.`);
    if (quote && (value.length < 2 || !value.endsWith(quote))) throw refusal(`the quote in ${setting} is not closed.`);
    values.set(name, { value: quote ? value.slice(1, -1) : value, uom });
  }
  return { address, id, values: [...values] };
}

export function readParameter(text: string): [key: string, value: string] {
  const equals = text.indexOf('=');
  // The text is not repeated, as it may be a password.
  if (equals < 1) throw new Failure('bad-request', '--param takes KEY=VALUE.');
  return [text.slice(0, equals), text.slice(equals + 1)];
}

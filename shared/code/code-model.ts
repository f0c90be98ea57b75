// Writes the class that agrees with a node definition. One model of it serves both languages.

import { unique } from '../basics/collections';
import { builtInValueNames } from '../catalog/unit-values';
import { FULL_NOTIFICATION_UNIT, unitNumber, XML_UNIT } from '../catalog/units';
import { parsePrecision } from '../editors/numbers';
import { allowsValue, namedValuesOf, TEXT_UNIT, valueName, wholeValuesOf } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { nameOf } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { editorUsersIn } from '../profile/items';
import type { NodeDef, Parameter, Profile, RangeSpec } from '../profile/model';
import { toIdentifier, toWords, uniqueName } from '../text/words';
import { switchingOf, targetOf, type Switching, type Target } from './effects';

/** What both languages need of a node definition. Every `name` is a safe identifier in capitals. */
export interface CodeModel {
  readonly id: string;
  readonly className: string;
  readonly constants: readonly (readonly { name: string; value: number }[])[];
  readonly drivers: readonly { id: string; label: string; uom: number; value: number }[];
  readonly handlers: readonly Handler[];
  readonly sends: readonly string[];
}

export interface Handler {
  readonly id: string;
  readonly name: string;
  readonly label: string;
  readonly parameters: readonly CodeParameter[];
  readonly switching?: Switching;
}

export interface CodeParameter {
  readonly id: string;
  readonly name: string;
  /** The name for its unit, where its editor has several. */
  readonly unitName?: string;
  readonly type: 'whole' | 'decimal' | 'text' | 'notification' | 'unknown';
  readonly remark: string;
  /** The status that takes its value, with the unit to report where `unitName` does not hold it. */
  readonly sets?: Target & { readonly uom: number };
}

const BOOLEAN_UNIT = 2;
/** Text, a short notification, which arrives as its text, and a URL. */
const TEXT_UNITS = [TEXT_UNIT, 146, 150];

/** Polyglot calls a node's `query` method directly, so this command's handler has to be that method. */
export const QUERY = 'QUERY';

export const variablesOf = (parameters: readonly CodeParameter[]): string[] =>
  parameters.flatMap(({ name, unitName }) => (unitName ? [name, unitName] : [name]));

/** The parameter, if any, whose value `ST` gets in place of what the command alone would give it. */
export const levelOf = ({ parameters }: Handler): CodeParameter | undefined =>
  parameters.find(({ sets }) => sets?.status === 'ST');

/** A function that stands above the class, with what in a handler calls for it. */
type Helper = readonly [need: 'parameter' | 'unit' | CodeParameter['type'], code: string];

export function neededHelpers({ handlers }: CodeModel, helpers: readonly Helper[]): string[] {
  const needs = new Set(
    handlers.flatMap(({ parameters }) =>
      parameters.flatMap(({ type, unitName }) => ['parameter', type, unitName && 'unit']),
    ),
  );
  return helpers.filter(([need]) => needs.has(need)).map(([, code]) => code);
}

function typeOf(ranges: readonly RangeSpec[]): CodeParameter['type'] {
  const units = ranges.map(({ uom }) => unitNumber(uom) ?? -1);
  if (units.length > 0 && units.every((unit) => unit === FULL_NOTIFICATION_UNIT)) return 'notification';
  if (units.length === 0 || units.some((unit) => [-1, XML_UNIT, FULL_NOTIFICATION_UNIT].includes(unit)))
    return 'unknown';
  if (units.some((unit) => TEXT_UNITS.includes(unit))) return 'text';
  return ranges.every(({ prec }) => !parsePrecision(prec)) ? 'whole' : 'decimal';
}

/** A string literal that is right in Python and in JavaScript. */
export const literal = (text: string): string => JSON.stringify(text).replace(/[^ -~]/g, escapeUnlessPrintable);

function escapeUnlessPrintable(character: string): string {
  return /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u.test(character)
    ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
    : character;
}

/** Text that cannot end a one-line comment. */
const remark = (text: string): string => text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu, ' ').trim();

/** Gives each text an identifier that differs from the earlier ones even without its underscores. */
function namer(fallback: string): (text: string) => string {
  const taken = new Set<string>();
  const bare = (name: string): string => name.replaceAll('_', '');
  return (text) => {
    const wanted = (toIdentifier(text) || fallback).replace(/^\d/, `${fallback}_$&`);
    const name = taken.has(bare(wanted)) ? uniqueName(`${wanted}_`, (each) => taken.has(bare(each))) : wanted;
    taken.add(bare(name));
    return name;
  };
}

export function codeModelOf(profile: Profile, node: NodeDef): CodeModel {
  const table = tableFor(profile.tables);
  const rangesOf = (editor: string): readonly RangeSpec[] => resolveEditor(profile, editor).ranges;
  const lastOfEach = <T extends { id: string }>(items: readonly T[]): T[] => [
    ...new Map(items.map((item) => [item.id, item])).values(),
  ];
  const [constantName, handlerName, users] = [namer('VALUE'), namer('COMMAND'), editorUsersIn(node)];

  const constants = unique(users.map(({ editor }) => editor)).flatMap((editor) => {
    const user = users.find((each) => each.editor === editor)!;
    const stem =
      toIdentifier(editor.startsWith('_') ? nameOf(table, user) || (user as Parameter).command?.id || '' : editor) ||
      'VALUE';
    return rangesOf(editor).map((range) =>
      namedValuesOf(table, range)
        .filter(
          (value) =>
            unitNumber(range.uom) !== BOOLEAN_UNIT ||
            valueName(table, range, value) !== builtInValueNames(BOOLEAN_UNIT)[value],
        )
        .map((value) => ({
          name: constantName(`${stem} ${toIdentifier(valueName(table, range, value) ?? '') || value}`),
          value,
        })),
    );
  });
  const parametersOf = (parameters: readonly Parameter[]): CodeParameter[] => {
    const parameterName = namer('P');
    return lastOfEach(parameters).map((parameter) => {
      const { id, editor, optional } = parameter;
      const ranges = rangesOf(editor);
      const units = unique(ranges.flatMap(({ uom }) => unitNumber(uom) ?? []));
      const type = typeOf(ranges);
      const target = type === 'whole' || type === 'decimal' ? targetOf(profile, parameter) : undefined;
      const notes = [
        nameOf(table, parameter),
        type === 'notification' ? 'a subject and a body' : `unit ${units.join(' or ') || 'unknown'}`,
        optional && 'optional',
      ];
      return {
        id,
        // The ending keeps any id clear of both languages' reserved words.
        name: parameterName(id === '' ? 'value' : `${id} value`),
        unitName: units.length > 1 ? parameterName(`${id} uom`) : undefined,
        type,
        remark: remark(notes.filter(Boolean).join(', ')),
        sets: target && { ...target, uom: units[0]! },
      };
    });
  };
  return {
    id: node.id,
    className: `${toWords(node.id)
      .replaceAll(' ', '')
      .replace(/Node$/, '')
      .replace(/^(?=\d|$)/, 'Plugin')}Node`,
    constants: constants.filter((group) => group.length > 0),
    drivers: lastOfEach(node.statuses).map((status) => {
      const [range = {}] = rangesOf(status.editor);
      const value = allowsValue(range, 0) ? 0 : (wholeValuesOf(range)[0]?.[0] ?? 0);
      return {
        id: status.id,
        label: nameOf(table, status),
        uom: Math.min(unitNumber(range.uom) ?? 0, Number.MAX_SAFE_INTEGER),
        value,
      };
    }),
    handlers: lastOfEach(node.accepts).map((command) => ({
      id: command.id,
      name: handlerName(command.id),
      label: remark(nameOf(table, command)),
      parameters: parametersOf(command.parameters),
      switching: switchingOf(profile, command),
    })),
    sends: unique(node.sends.map(({ id }) => id)),
  };
}

import { builtInValueNames } from '../catalog/unit-values';
import { unitNumber } from '../catalog/units';
import { unique } from '../collections';
import { parsePrecision } from '../editors/numbers';
import { allowsValue, namedValuesOf, TEXT_UNIT, valueName, wholeValuesOf } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { nameOf } from '../nls/labels';
import { tableFor } from '../nls/nls-table';
import { editorUsersIn } from '../profile/items';
import type { NodeDef, Parameter, Profile, RangeSpec } from '../profile/model';
import { toIdentifier, toWords, uniqueName } from '../text/words';

/** What both languages need of a node definition. Every `name` is a safe identifier in capitals. */
export interface CodeModel {
  readonly id: string;
  readonly className: string;
  readonly constants: readonly (readonly { name: string; value: number }[])[];
  readonly drivers: readonly { id: string; label: string; uom: number; value: number }[];
  readonly handlers: readonly { id: string; name: string; label: string; parameters: readonly CodeParameter[] }[];
  readonly sends: readonly string[];
}

export interface CodeParameter {
  readonly id: string;
  readonly name: string;
  readonly type: 'whole' | 'decimal' | 'text';
  readonly remark: string;
}

const BOOLEAN_UNIT = 2;
/** A notification arrives as its text. */
const TEXT_UNITS = [TEXT_UNIT, 146, 148];

/** A string literal that is right in Python and in JavaScript. */
export const literal = (text: string): string => JSON.stringify(text).replace(/[^ -~]/g, escapeUnlessPrintable);

function escapeUnlessPrintable(character: string): string {
  return /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u.test(character)
    ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
    : character;
}

/** Text that cannot end a one-line comment. */
export const remark = (text: string): string => text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, ' ').trim();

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
      const isText = ranges.some(({ uom }) => TEXT_UNITS.includes(unitNumber(uom) ?? -1));
      const isWhole = ranges.length > 0 && ranges.every(({ prec }) => !parsePrecision(prec));
      const notes = [
        nameOf(table, parameter),
        `unit ${ranges.map(({ uom }) => uom).join(' or ') || 'unknown'}`,
        optional && 'optional',
      ];
      return {
        id,
        // The ending keeps any id clear of both languages' reserved words.
        name: parameterName(id === '' ? 'value' : `${id} value`),
        type: isText ? 'text' : isWhole ? 'whole' : 'decimal',
        remark: remark(notes.filter(Boolean).join(', ')),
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
    })),
    sends: unique(node.sends.map(({ id }) => id)),
  };
}

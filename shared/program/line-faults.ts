// Proofreads the program lines of one node definition: what a user would stumble over, and where it is cured.

import { groupBy } from '../basics/collections';
import { unitNumber } from '../catalog/units';
import type { Value } from '../editors/format-value';
import { INDEX_UNIT, namedValuesOf } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { nameOf, resolveLabel } from '../labels/labels';
import type { Command, EditorUser, NodeDef, Status } from '../profile/model';
import { listOf } from '../text/words';
import { findVariables, formatFault, parseCommandFormat } from './format';
import {
  ACTION_VERB,
  actionLine,
  controlLine,
  defaultGroups,
  sampleFor,
  statusLine,
  type LineContext,
  type ProgramLine,
} from './program-lines';
import { stutterIn } from './stutter';

/** The worst first, each with the words of its mark. */
export const LINE_FAULT_TITLES = {
  broken: 'Bad format',
  hides: 'Hides a value',
  same: 'Reads the same',
  bare: 'Bare id',
  stutter: 'Stutters',
};
export type LineFaultKind = keyof typeof LINE_FAULT_TITLES;

/** A status, a command that the node sends (a control), or one that it accepts (an action). */
export type LineItem = Status | Command;

export interface LineFault {
  readonly kind: LineFaultKind;
  readonly message: string;
  /** What to change: the item's format or label, or the names of an editor's values. */
  readonly cure: { readonly in: 'format' | 'label' } | { readonly in: 'editor'; readonly editor: string };
}

export interface ProofreadLine {
  readonly item: LineItem;
  /** With sample values; where only some value stutters, with that one. */
  readonly line: ProgramLine;
  /** The worst first. */
  readonly faults: readonly LineFault[];
}

type ValueOf = (user: EditorUser) => Value;

/** Every line of a node definition: its statuses, its controls, then its actions. */
export function proofread(context: LineContext, node: NodeDef): ProofreadLine[] {
  return [node.statuses, node.sends, node.accepts].flatMap((items: readonly LineItem[]) =>
    items.map(readerAmong(context, items)),
  );
}

export function proofreadLine(context: LineContext, item: LineItem): ProofreadLine {
  return readerAmong(context, item.kind === 'status' ? item.node.statuses : item.node[item.list])(item);
}

function readerAmong(context: LineContext, items: readonly LineItem[]): (item: LineItem) => ProofreadLine {
  const alike = groupBy(items, (item) => wordingOf(context, item));
  return (item) => {
    const sample = lineWith(context, item, (user) => sampleFor(context, user));
    const stutter = stutterOf(context, item, sample);
    const twins = (alike.get(wordingOf(context, item)) ?? []).filter(({ id }) => id !== item.id);
    const faults = [formatFaultOf(context, item), sameAs(twins), bareIdOf(context, item, sample), stutter?.fault];
    return { item, line: stutter?.line ?? sample, faults: faults.filter((fault) => fault !== undefined) };
  };
}

/** Only these lines show values, and so only these are shaped by a format. */
export const takesFormat = (item: LineItem): boolean => valuesIn(item).length > 0;

const isAction = (item: LineItem): item is Command & { list: 'accepts' } =>
  item.kind === 'command' && item.list === 'accepts';

const valuesIn = (item: LineItem): readonly EditorUser[] =>
  item.kind === 'status' ? [item] : isAction(item) ? item.parameters : [];

function lineWith(context: LineContext, item: LineItem, valueOf: ValueOf): ProgramLine {
  if (item.kind === 'status') return statusLine(context, item, 'is', valueOf(item));
  if (item.list === 'sends') return controlLine(context, item);
  return actionLine(context, item, new Map(item.parameters.map((parameter) => [parameter.id, valueOf(parameter)])));
}

/** A line with one number for every value, so that only its words and units tell it from another. */
const wordingOf = (context: LineContext, item: LineItem): string =>
  wordsAfterNode(lineWith(context, item, () => ({ value: '1' })))
    .replace(/\b1\.0+\b/g, '1')
    .toLowerCase();

// Users name their nodes, so the node's name is no fault of a line.
const wordsAfterNode = ({ parts }: ProgramLine): string => parts.slice(1).join('');

export const showsValue = (text: string): boolean =>
  findVariables(text).some(({ name }) => name === 'v' || name === 'vo');

function formatFaultOf({ table }: LineContext, item: LineItem): LineFault | undefined {
  if (!takesFormat(item)) return undefined;
  const cure = { in: 'format' } as const;
  const format = resolveLabel(table, { item, aspect: 'format' })?.text;
  const fault = format ? formatFault(format, item.kind === 'command') : undefined;
  if (fault) return { kind: 'broken', message: `Its format cannot be read: ${fault.message}.`, cure };
  if (item.kind === 'status') {
    return format && !showsValue(format) ? { kind: 'hides', message: 'Does not show the value.', cure } : undefined;
  }
  const groups = format ? parseCommandFormat(format).groups : defaultGroups(item);
  const hidden = item.parameters.filter(({ id }) => !groups.some((g) => g.parameter === id && showsValue(g.given)));
  const names = listOf(hidden.map((parameter) => nameOf(table, parameter) || 'the value'));
  return hidden.length > 0 ? { kind: 'hides', message: `Does not show ${names}.`, cure } : undefined;
}

function sameAs(twins: readonly LineItem[]): LineFault | undefined {
  if (twins.length === 0) return undefined;
  return {
    kind: 'same',
    message: `Users cannot tell it from ${listOf(twins.map(({ id }) => id))}.`,
    cure: { in: 'label' },
  };
}

function bareIdOf({ profile, table }: LineContext, item: LineItem, line: ProgramLine): LineFault | undefined {
  if (!resolveLabel(table, { item, aspect: 'name' })?.text && wordsAfterNode(line).includes(item.id)) {
    return { kind: 'bare', message: `Shows the id ${item.id}, for want of a label.`, cure: { in: 'label' } };
  }
  // An index without a prefix is often meant as a plain number.
  const nameless = valuesIn(item).find(({ editor }) => {
    const [range] = resolveEditor(profile, editor).ranges;
    return range?.nls && unitNumber(range.uom) === INDEX_UNIT && namedValuesOf(table, range).length === 0;
  });
  if (!nameless) return undefined;
  const { editor } = nameless;
  return { kind: 'bare', message: `Shows a number, as ${editor} names no value.`, cure: { in: 'editor', editor } };
}

// A longer list is of things such as scenes or stations, whose names are not the line's wording.
const MAX_NAMES_TRIED = 32;

function stutterOf(
  context: LineContext,
  item: LineItem,
  sample: ProgramLine,
): { line: ProgramLine; fault: LineFault } | undefined {
  // A condition's operator stands between its label and its value.
  for (const line of isAction(item) ? readingsOf(context, item, sample) : [sample]) {
    const said = stutterIn(`${isAction(item) ? ACTION_VERB : ''} ${wordsAfterNode(line)}`);
    if (said === undefined) continue;
    const isInLabel = !takesFormat(item) || stutterIn(nameOf(context.table, item)) !== undefined;
    const cure = { in: isInLabel ? 'label' : 'format' } as const;
    return { line, fault: { kind: 'stutter', message: `Says “${said}” twice.`, cure } };
  }
  return undefined;
}

function* readingsOf(context: LineContext, command: Command, sample: ProgramLine): Generator<ProgramLine> {
  yield sample;
  for (const parameter of command.parameters) {
    const [range] = resolveEditor(context.profile, parameter.editor).ranges;
    for (const value of range ? namedValuesOf(context.table, range).slice(0, MAX_NAMES_TRIED) : []) {
      yield lineWith(context, command, (user) =>
        user === parameter ? { value: `${value}` } : sampleFor(context, user),
      );
    }
  }
}

// How a status or command reads as a line of a user's program, by default or through a format.

import { formatChosen, sampleOf, type FormattedValue, type Value } from '../editors/format-value';
import { resolveEditor } from '../editors/resolve-editor';
import { nameOf, resolveLabel } from '../labels/labels';
import type { NlsTable } from '../nls/nls-table';
import type { Command, EditorUser, Parameter, Profile, Status } from '../profile/model';
import { DEFAULT_STATUS_FORMAT, parseCommandFormat, substitute, type FormatFault, type FormatGroup } from './format';

export const STATUS_OPERATORS = ['is', 'is not', '<', '<=', '>', '>='] as const;
export const CONTROL_OPERATORS = ['is switched', 'is not switched'] as const;
/** The controller starts every action with it. */
export const ACTION_VERB = 'Set';
export type StatusOperator = (typeof STATUS_OPERATORS)[number];
export type ControlOperator = (typeof CONTROL_OPERATORS)[number];

export interface LineContext {
  readonly profile: Profile;
  readonly table: NlsTable | undefined;
  /** What the user called the node. */
  readonly nodeName: string;
}

export interface ProgramLine {
  readonly text: string;
  /** The text in pieces: what leads the line, then what each group of its format adds. */
  readonly parts: readonly string[];
  /** Set where no reference says what a controller would show. */
  readonly assumed?: string;
  /** Set when the format cannot be read; the line is then the default one. */
  readonly fault?: FormatFault;
}

/** Values by parameter id. A parameter that is absent was left out. */
export type Arguments = ReadonlyMap<string, Value>;

const lineOf = (...parts: string[]): ProgramLine => ({ text: parts.join(''), parts });

export function formatFor(
  { profile, table }: Omit<LineContext, 'nodeName'>,
  user: EditorUser,
  value: Value,
): FormattedValue {
  return formatChosen(table, resolveEditor(profile, user.editor).ranges, value);
}

export function sampleFor({ profile, table }: Omit<LineContext, 'nodeName'>, user: EditorUser): Value {
  const control = user.kind === 'status' ? user.id : user.init || user.id || user.command.id;
  return sampleOf(table, resolveEditor(profile, user.editor).ranges, control);
}

export function sampleArguments(context: Omit<LineContext, 'nodeName'>, command: Command): Arguments {
  return new Map(command.parameters.map((parameter) => [parameter.id, sampleFor(context, parameter)]));
}

export function statusLine(context: LineContext, status: Status, op: StatusOperator, value: Value): ProgramLine {
  const format = resolveLabel(context.table, { item: status, aspect: 'format' })?.text || DEFAULT_STATUS_FORMAT;
  const variables = { c: nameOf(context.table, status), op, ...formatFor(context, status, value) };
  return lineOf(`'${context.nodeName}' `, substitute(format, variables));
}

export function controlLine(context: LineContext, command: Command, op: ControlOperator = 'is switched'): ProgramLine {
  return lineOf(`'${context.nodeName}' `, `${op} ${nameOf(context.table, command)}`);
}

/** The groups that a command without a format reads as. A controller shows no value but the unnamed parameter's. */
export function defaultGroups({ parameters }: Command): FormatGroup[] {
  if (parameters.some(({ id }) => id === '')) return [{ parameter: '', omitted: '${c}', given: '${c} ${v}' }];
  return parameters.slice(0, 1).map(({ id }) => ({ parameter: id, omitted: '${c}', given: '${c}' }));
}

/** The parameters whose values a program line lacks for want of a format. */
export const hiddenByDefault = ({ parameters }: Command): Parameter[] => parameters.filter(({ id }) => id !== '');

/** `tried` is a format to read by in place of the profile's. */
export function actionLine(context: LineContext, command: Command, given: Arguments, tried?: string): ProgramLine {
  const lead = `${ACTION_VERB} '${context.nodeName}' `;
  const c = nameOf(context.table, command);
  if (command.parameters.length === 0) return lineOf(lead, c);

  const render = (group: FormatGroup): string => {
    const parameter = command.parameters.find(({ id }) => id === group.parameter);
    const value = parameter && given.get(parameter.id);
    return value
      ? substitute(group.given, { c, ...formatFor(context, parameter, value) })
      : substitute(group.omitted, { c });
  };
  const written = tried ?? resolveLabel(context.table, { item: command, aspect: 'format' })?.text;
  const format = written === undefined ? undefined : parseCommandFormat(written);
  if (format && !format.fault) return lineOf(lead, ...format.groups.map(render));

  const line = lineOf(lead, ...defaultGroups(command).map(render));
  return { ...line, fault: format?.fault, assumed: assumptionFor(command, given) };
}

function assumptionFor(command: Command, given: Arguments): string | undefined {
  const [all, hidden] = [command.parameters.length, hiddenByDefault(command).length];
  if (hidden === all) return all > 1 ? undefined : 'Without a format, a single named parameter is probably not shown.';
  if (!given.has('')) return 'Without a format, how a controller shows a left-out parameter is not known.';
  return hidden > 0 ? 'Without a format, the unnamed parameter is probably shown, and no other.' : undefined;
}

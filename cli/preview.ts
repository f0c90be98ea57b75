import { Failure } from '../shared/basics/result';
import { unitNumber } from '../shared/catalog/units';
import { checkProfile } from '../shared/checks/check-profile';
import { xmlMalformed } from '../shared/checks/rules/xml-malformed';
import { rangeFor, type Value } from '../shared/editors/format-value';
import { parseDecimal } from '../shared/editors/numbers';
import { TEXT_UNIT } from '../shared/editors/range-values';
import { resolveEditor } from '../shared/editors/resolve-editor';
import { nameOf } from '../shared/labels/labels';
import type { Command, EditorUser, NodeDef, Profile } from '../shared/profile/model';
import {
  actionLine,
  CONTROL_OPERATORS,
  controlLine,
  sampleArguments,
  sampleFor,
  STATUS_OPERATORS,
  statusLine,
  type Arguments,
  type LineContext,
  type ProgramLine,
} from '../shared/program/program-lines';
import { formatProblem } from './check';
import { pick, pickTable } from './choose';
import { loadProfile } from './load-profile';
import { splitUnit } from './read-send';

export interface PreviewOptions {
  node?: string;
  name?: string;
  command?: string;
  set: string[];
  status?: string;
  op?: string;
  value?: string;
  control?: string;
  language?: string;
  nls?: string;
}

const refusal = (message: string): Failure => new Failure('bad-request', message);

export async function runPreview(path: string, options: PreviewOptions): Promise<number> {
  const wantsOneLine = checkOptions(options);
  const { profile } = await loadProfile(path);
  const table = pickTable(profile, options.language);
  const unreadable = checkProfile(profile, [xmlMalformed]);
  for (const problem of unreadable) console.error(formatProblem(problem));
  // The node asked for may well be in the file that could not be read.
  if (unreadable.length > 0 && !profile.nodeDefs.some(({ id }) => id === (options.node ?? id))) return 1;

  const nodes =
    options.node === undefined ? profile.nodeDefs : [pick(profile.nodeDefs, options.node, 'node definition')];
  const contextOf = (node: NodeDef): LineContext => ({
    profile,
    table,
    nodeName: options.name ?? nameOf(table, node, options.nls),
  });
  if (!wantsOneLine) {
    console.log(nodes.map((node) => listing(contextOf(node), node)).join('\n\n'));
    return unreadable.length > 0 ? 1 : 0;
  }
  const line = oneLine(contextOf(nodes[0]!), nodes[0]!, options);
  console.log(line.text);
  if (line.fault) console.error(`The format is wrong at character ${line.fault.start + 1}: ${line.fault.message}.`);
  else if (line.assumed) console.error(`Assumed: ${line.assumed}`);
  return line.fault || unreadable.length > 0 ? 1 : 0;
}

/** Returns whether one line was asked for. */
function checkOptions({ node, command, status, control, set, op, value }: PreviewOptions): boolean {
  const asked = [command, status, control].filter((id) => id !== undefined).length;
  if (asked > 1) throw refusal('Give only one of --command, --status and --control.');
  if (asked > 0 && node === undefined) throw refusal('--command, --status and --control need --node.');
  if (set.length > 0 && command === undefined) throw refusal('--set needs --command.');
  if (value !== undefined && status === undefined) throw refusal('--value needs --status.');
  if (op !== undefined && (status ?? control) === undefined) throw refusal('--op needs --status or --control.');
  return asked > 0;
}

function listing(context: LineContext, node: NodeDef): string {
  const conditions = [
    ...node.statuses.map((status) => statusLine(context, status, 'is', sampleFor(context, status))),
    ...node.sends.map((command) => controlLine(context, command)),
  ];
  const actions = node.accepts.map((command) => actionLine(context, command, sampleArguments(context, command)));
  const show = ({ text, fault, assumed }: ProgramLine): string =>
    `    ${text}${fault ? '  (format invalid)' : assumed ? '  (assumed)' : ''}`;
  const section = (title: string, lines: ProgramLine[]): string[] =>
    lines.length > 0 ? [`  ${title}`, ...lines.map(show)] : [];
  return [`${context.nodeName} (${node.id})`, ...section('If', conditions), ...section('Then', actions)].join('\n');
}

function oneLine(context: LineContext, node: NodeDef, options: PreviewOptions): ProgramLine {
  if (options.command !== undefined) {
    const command = pick(node.accepts, options.command, `accepted command of ${node.id} called`);
    return actionLine(context, command, readArguments(context.profile, command, options.set));
  }
  if (options.status !== undefined) {
    const status = pick(node.statuses, options.status, `status of ${node.id} called`);
    const value =
      options.value === undefined ? sampleFor(context, status) : readValue(context.profile, status, options.value);
    return statusLine(context, status, operator(STATUS_OPERATORS, options.op), value);
  }
  const command = pick(node.sends, options.control ?? '', `sent command of ${node.id} called`);
  return controlLine(context, command, operator(CONTROL_OPERATORS, options.op?.replace(/^is( not)?$/, '$& switched')));
}

function operator<Op extends string>(known: readonly Op[], given: string | undefined): Op {
  const found = known.find((op) => op === (given ?? op));
  if (!found) throw refusal(`--op must be one of: ${known.join(', ')}.`);
  return found;
}

function readArguments(profile: Profile, command: Command, settings: string[]): Arguments {
  return new Map(
    settings.map((setting) => {
      const equals = setting.indexOf('=');
      if (equals < 0) throw refusal(`--set takes PARAM=VALUE, or =VALUE for the unnamed parameter, not ${setting}.`);
      const parameter = pick(command.parameters, setting.slice(0, equals), `parameter of ${command.id} called`);
      return [parameter.id, readValue(profile, parameter, setting.slice(equals + 1))];
    }),
  );
}

function readValue(profile: Profile, user: EditorUser, text: string): Value {
  const { ranges } = resolveEditor(profile, user.editor);
  const { value, uom, unknownUnit } = splitUnit(text);
  if (unitNumber(rangeFor(ranges, uom).uom) === TEXT_UNIT || parseDecimal(value) !== undefined) return { value, uom };
  throw refusal(
    unknownUnit ? `${unknownUnit} is not a unit number or keyword.` : `The value “${value}” is not a number.`,
  );
}

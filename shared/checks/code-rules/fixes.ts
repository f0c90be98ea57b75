import { unique } from '../../basics/collections';
import { needsConversion } from '../../catalog/conversions';
import { addHandler } from '../../code-edits/add-handler';
import { addDriver } from '../../code-edits/add-to-class';
import {
  canAddParameter,
  commandFromCode,
  eventFromCode,
  nodeDefFromCode,
  parameterFromCode,
  statusFromCode,
  unitsInCode,
  withFormat,
  withLabels,
} from '../../code-edits/add-to-profile';
import { applyCodeChange, isWithin, type CodeChange } from '../../code-edits/code-change';
import { unitsOf } from '../../code-edits/drift';
import { canBecomeIndex, fittingEditor } from '../../code-edits/fitting-editor';
import { INDEX_UNIT, NAMEABLE_UNITS } from '../../editors/range-values';
import { resolveEditor } from '../../editors/resolve-editor';
import { lacksFormat } from '../../edits/add-format';
import { attempt, Refusal } from '../../edits/apply';
import { rename, requireUsableId, setEditor } from '../../edits/rename';
import type { PluginFacts } from '../../plugin/facts';
import { classesOf } from '../../plugin/match-classes';
import { current, idsOf } from '../../profile/items';
import type { Command, EditorUser, NodeItem, Parameter, Profile } from '../../profile/model';
import { listOf } from '../../text/words';
import type { Fix } from '../findings/problem';
import { uncovering } from '../findings/sites';
import type { CodeFinding } from './code-finding';
import { keyInCode, partsOf, readInCode, respelling, unitInCode, type Setting } from './literal-fixes';

const UNKNOWN_UNIT = 0;

type Fixes = (Fix | false | undefined)[];
type Fixer = (finding: CodeFinding, setting: Setting) => Fixes;

// Either side may be the one that is right, so every fix here is left to the author's judgement.
const fix = (title: string, change: () => Profile): Fix => ({ title, change, needsJudgement: true });

const inCode = ({ profile }: Setting, title: string, offer?: () => CodeChange): Fix | undefined =>
  offer && fix(title, () => applyCodeChange(profile, offer()));

const isUsable = (kind: NodeItem['kind'], id: string): boolean =>
  !(attempt(() => requireUsableId(kind, id, [])) instanceof Refusal);

function unitInProfile({ cause }: CodeFinding, setting: Setting, user: EditorUser, uom: number): Fix | undefined {
  const [range, ...others] = resolveEditor(setting.profile, user.editor).ranges;
  const dropsValues = uom === INDEX_UNIT && range !== undefined && others.length === 0 && !canBecomeIndex(range);
  if (dropsValues || uom === UNKNOWN_UNIT) return undefined;
  const dropsNames = range?.nls !== undefined && others.length === 0 && !NAMEABLE_UNITS.includes(uom);
  return fix(`Give ${user.id} an editor with unit ${uom}${dropsNames ? ', without its names' : ''}`, () => {
    const request = { code: setting.code, nodeClass: cause.nodeClass, node: user.node, id: user.id, uom, user };
    const { profile, editor } = fittingEditor(setting.profile, request);
    return setEditor(profile, user, editor);
  });
}

/** Between units such as °C and °F the editor's fix comes first, since the code's fix would not convert its numbers. */
function unitFixes(finding: CodeFinding, setting: Setting, user: EditorUser, uom: number, ofCode: Fix[]): Fixes {
  const ofProfile = unitInProfile(finding, setting, user, uom);
  const isConverted = unitsOf(setting.profile, user).some((other) => needsConversion(uom, other));
  return isConverted ? [ofProfile, ...ofCode] : [...ofCode, ofProfile];
}

const hasFormats = (profile: Profile, command: Command): boolean =>
  profile.tables.length > 0 && !profile.tables.some((table) => lacksFormat(profile, table, command));

/** A parameter that the handler never reads is probably the one that it means, under another id. */
function parameterFixes(finding: CodeFinding, setting: Setting, command: Command): Fixes {
  const { profile, code } = setting;
  const { nodeClass } = finding.cause;
  const handler = finding.cause.handler!;
  const read = finding.cause.read!;
  const unread = command.parameters.filter(({ id }) => !handler.reads.some((each) => each.id === id));
  const mayReadMore = code.facts.unknowns.some(
    (unknown) => unknown.what === 'parameter' && handler.method && isWithin(unknown, handler.method),
  );
  if (!canAddParameter(command, read) || !isUsable('parameter', read.id))
    return unread.flatMap((parameter) => readInCode(finding, setting, parameter));
  if (unread.length === 1 && !mayReadMore) return [renaming(unread[0]!), ...readInCode(finding, setting, unread[0]!)];
  return [
    fix(`Add the ${read.id ? `parameter ${read.id}` : 'unnamed parameter'} to ${command.id}`, () =>
      parameterFromCode(profile, { code, nodeClass }, command, read),
    ),
  ];

  function renaming(parameter: Parameter): Fix {
    const renamed = (): Profile => withLabels(rename(profile, parameter, read.id), parameter.address);
    if (read.id === '') return fix(`Make ${parameter.id} the unnamed parameter`, renamed);
    // Programs show an unnamed parameter by themselves, and a named one only through a format.
    const needsFormat = parameter.id === '' && !hasFormats(profile, command);
    return needsFormat
      ? fix(`Call the parameter ${read.id}, and write a format that shows it`, () => withFormat(renamed(), command))
      : fix(`Call the parameter ${read.id}`, renamed);
  }
}

/** A status that the code only sets needs a driver too, or it stays empty. */
function withStatus({ code, profile }: Setting, finding: CodeFinding, id: string): Profile {
  const { nodeClass, node } = finding.cause;
  const edited = partsOf(finding).reduce(
    (added, { cause }) =>
      idsOf(current(added, cause.node!).statuses).has(id)
        ? added
        : statusFromCode(added, { code, nodeClass: cause.nodeClass }, cause.node!, id),
    profile,
  );
  const status = current(edited, node!).statuses.at(-1)!;
  const offer = nodeClass.drivers.isComplete && addDriver(code, edited, nodeClass, status);
  return offer ? applyCodeChange(edited, offer()) : edited;
}

const FIXERS: Record<string, Fixer | undefined> = {
  'code-node-unknown': (finding, setting) => {
    const [{ profile, code }, { nodeClass, said }] = [setting, finding.cause];
    const id = String(said!.value);
    const unclaimed = [...idsOf(profile.nodeDefs)].filter((each) => classesOf(code.facts, each).length === 0);
    return [
      respelling(finding, setting, unclaimed),
      isUsable('nodeDef', id) &&
        !id.includes('*') &&
        uncovering(
          fix(`Add ${id} to the profile, as its class has it`, () => nodeDefFromCode(profile, { code, nodeClass }, id)),
        ),
    ];
  },
  'code-driver-unknown': (finding, setting) => {
    const { nodeClass, node, said, driver } = finding.cause;
    const id = String(said!.value);
    const nodes = unique(partsOf(finding).map(({ cause }) => cause.node!.id));
    const isIndex = unitsInCode(nodeClass, id)[0] === INDEX_UNIT;
    const listed = new Set(driver && nodeClass.drivers.entries.map((each) => each.id.value));
    return [
      respelling(
        finding,
        setting,
        [...idsOf(node!.statuses)].filter((each) => !listed.has(each)),
      ),
      isUsable('status', id) &&
        fix(`Add the status ${id} to ${listOf(nodes)}${isIndex ? ', with values to name' : ''}`, () =>
          withStatus(setting, finding, id),
        ),
    ];
  },
  'code-driver-missing': ({ item, cause: { nodeClass } }, setting) => [
    item?.kind === 'status' &&
      inCode(
        setting,
        `Add ${item.id} to the drivers of ${nodeClass.name}`,
        addDriver(setting.code, setting.profile, nodeClass, item),
      ),
  ],
  'code-unit-mismatch': (finding, setting) => {
    const { item, cause } = finding;
    if (item?.kind !== 'status') return [];
    const uom = Number(cause.said!.value);
    // The other units in the code, or in a table that it draws on, may be what the editor was made for.
    const isOnlyUnit =
      !finding.merged &&
      classesOf(setting.code.facts, item.node.id).every((each) =>
        unitsInCode(each, item.id).every((other) => other === uom),
      ) &&
      unitsInCode(cause.nodeClass, item.id).length > 0;
    const ofCode = unitInCode(finding, setting);
    return isOnlyUnit ? unitFixes(finding, setting, item, uom, ofCode) : ofCode;
  },
  'code-command-unhandled': ({ item, cause: { nodeClass } }, setting) => [
    item?.kind === 'command' &&
      inCode(
        setting,
        `Add a handler for ${item.id} to ${nodeClass.name}`,
        addHandler(setting.code, setting.profile, nodeClass, item),
      ),
  ],
  'code-parameter-unknown': (finding, setting) => {
    const { item, cause } = finding;
    const read = cause.read!;
    if (item?.kind === 'parameter') {
      const ofCode = keyInCode(finding, setting, item);
      return read.uom === undefined ? ofCode : unitFixes(finding, setting, item, read.uom, ofCode);
    }
    return item?.kind === 'command' ? parameterFixes(finding, setting, item) : [];
  },
  'code-event-unknown': (finding, setting) => {
    const [node, id] = [finding.cause.node!, String(finding.cause.said!.value)];
    return [
      isUsable('command', id) && fix(`Let ${node.id} send ${id}`, () => eventFromCode(setting.profile, node, id)),
      respelling(finding, setting, idsOf(node.sends)),
    ];
  },
  'code-command-unused': (finding, setting) => {
    const { nodeClass, node, handler } = finding.cause;
    const [id, handled] = [handler!.id.value, new Set(nodeClass.handlers.entries.map((each) => each.id.value))];
    return [
      isUsable('command', id) &&
        fix(`Let ${node!.id} accept ${id}`, () =>
          commandFromCode(setting.profile, { code: setting.code, nodeClass }, node!, handler!),
        ),
      respelling(
        finding,
        setting,
        [...idsOf(node!.accepts)].filter((each) => !handled.has(each)),
      ),
    ];
  },
};

/** Offers each finding's fixes, in the profile and in the code. */
export function withFixes(
  rule: string,
  profile: Profile,
  facts: PluginFacts,
  findings: Iterable<CodeFinding>,
): CodeFinding[] {
  const setting = { profile, code: { facts, files: profile.files } };
  return [...findings].map((finding) => ({ ...finding, fixes: FIXERS[rule]?.(finding, setting) }));
}

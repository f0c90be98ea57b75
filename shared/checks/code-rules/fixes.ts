import { arrivingUnit } from '../../catalog/units';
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
import { changeRead } from '../../code-edits/change-read';
import { applyCodeChange, isWithin, type CodeChange, type KnownCode } from '../../code-edits/code-change';
import { correctLiterals, type Correction } from '../../code-edits/correct-literal';
import { canBecomeIndex, fittingEditor } from '../../code-edits/fitting-editor';
import { unitsOf } from '../../code-edits/follow-profile';
import { itemMeant, mentionsIn, type Mention } from '../../code-edits/mentions';
import { INDEX_UNIT, isListRange, NAMEABLE_UNITS } from '../../editors/range-values';
import { resolveEditor } from '../../editors/resolve-editor';
import { attempt, Refusal } from '../../edits/apply';
import { rename, requireUsableId, setEditor } from '../../edits/rename';
import type { NodeClass, PluginFacts, Said } from '../../plugin/facts';
import { classesOf } from '../../plugin/match-classes';
import { current, idsOf } from '../../profile/items';
import type { Command, EditorUser, NodeDef, NodeItem, Parameter, Profile } from '../../profile/model';
import type { Fix } from '../findings/problem';
import { uncovering } from '../findings/sites';
import type { CodeFinding } from './code-finding';
import { meantId } from './nodes';

interface Setting {
  readonly profile: Profile;
  readonly code: KnownCode;
}

const UNKNOWN_UNIT = 0;

type Fixer = (finding: CodeFinding, setting: Setting) => (Fix | false | undefined)[];

// Either side may be the one that is right, so every fix here is left to the author's judgement.
const fix = (title: string, change: () => Profile): Fix => ({ title, change, needsJudgement: true });

const inCode = ({ profile }: Setting, title: string, offer?: CodeChange | (() => CodeChange)): Fix | undefined =>
  offer && fix(title, () => applyCodeChange(profile, typeof offer === 'function' ? offer() : offer));

const isUsable = (kind: NodeItem['kind'], id: string): boolean =>
  !(attempt(() => requireUsableId(kind, id, [])) instanceof Refusal);

const STATUS_ROLES: readonly Mention['role'][] = ['driver', 'set', 'get'];

/** Every place where the class has the id or key at fault. A problem stands at only the first. */
function spellingsOf({ cause: { nodeClass, said } }: CodeFinding): Mention['said'][] {
  const mentions = mentionsIn(nodeClass);
  const first = mentions.find((mention) => mention.said === said);
  if (!first) return [];
  const roles = STATUS_ROLES.includes(first.role) ? STATUS_ROLES : [first.role];
  return mentions
    .filter(
      ({ role, command, said: other }) =>
        roles.includes(role) && command === first.command && other.value === said!.value,
    )
    .map((mention) => mention.said);
}

/** Every place where the class gives a status the unit at fault. */
const wrongUnitsOf = ({ cause: { nodeClass, said } }: CodeFinding, { id }: EditorUser): Said<number>[] =>
  mentionsIn(nodeClass).flatMap(({ id: other, uom }) =>
    other === id && typeof uom === 'object' && uom.value === said!.value ? uom : [],
  );

/** Takes the id at fault for a misspelling of one of the candidates. */
function respelling(finding: CodeFinding, setting: Setting, candidates: Iterable<string>): Fix | undefined {
  const written = String(finding.cause.said!.value);
  const meant = meantId(written, candidates);
  if (meant === undefined) return undefined;
  const suits: Correction['suits'] = (node, mention) =>
    Boolean(!itemMeant(node, mention) && itemMeant(node, { ...mention, id: meant }));
  const corrections = spellingsOf(finding).map((wrong) => ({ wrong, value: meant, suits }));
  const respelled = inCode(
    setting,
    `Change ${written} to ${meant} in the code`,
    correctLiterals(setting.code, setting.profile, corrections),
  );
  return respelled && uncovering(respelled);
}

/** An index beside a measure holds states such as “Unknown”, so one is no cure for the other. */
function unitsLike(wrong: number | undefined, units: readonly number[]): readonly number[] {
  if (wrong === undefined) return units;
  const isList = (uom: number): boolean => isListRange({ uom: `${uom}` });
  const alike = units.filter((uom) => isList(uom) === isList(wrong));
  return alike.length > 0 ? alike : units;
}

function unitInCode(finding: CodeFinding, setting: Setting, user: EditorUser): Fix[] {
  const { code, profile } = setting;
  const { said, read } = finding.cause;
  const places = read ? spellingsOf(finding) : wrongUnitsOf(finding, user);
  return unitsLike(read ? read.uom : Number(said!.value), unitsOf(profile, user)).flatMap((uom) => {
    const value = read ? `${user.id}.uom${arrivingUnit(uom)}` : `${uom}`;
    const suits: Correction['suits'] = (node, mention) => {
      const meant = itemMeant(node, mention);
      return !meant || ('editor' in meant && unitsOf(profile, meant).includes(uom));
    };
    const change = correctLiterals(
      code,
      profile,
      places.map((wrong) => ({ wrong, value, suits })),
    );
    return inCode(setting, read ? `Read ${value} in the code` : `Use unit ${uom} in the code`, change) ?? [];
  });
}

function unitInProfile({ cause }: CodeFinding, setting: Setting, user: EditorUser, uom: number): Fix | undefined {
  const [range, ...others] = resolveEditor(setting.profile, user.editor).ranges;
  const dropsValues = uom === INDEX_UNIT && range !== undefined && others.length === 0 && !canBecomeIndex(range);
  if (dropsValues || uom === UNKNOWN_UNIT) return undefined;
  const dropsNames = range?.nls !== undefined && others.length === 0 && !NAMEABLE_UNITS.includes(uom);
  return fix(`Give ${user.id} an editor with unit ${uom}${dropsNames ? ', without its names' : ''}`, () => {
    const request = { code: setting.code, nodeClass: cause.nodeClass, node: user.node, id: user.id, uom };
    const { profile, editor } = fittingEditor(setting.profile, { ...request, oldEditor: user.editor });
    return setEditor(profile, user, editor);
  });
}

/** A parameter that the handler never reads is probably the one that it means, under another id. */
function parameterFixes({ cause }: CodeFinding, setting: Setting, command: Command): (Fix | false | undefined)[] {
  const { profile, code } = setting;
  const { nodeClass } = cause;
  const handler = cause.handler!;
  const read = cause.read!;
  const unread = command.parameters.filter(({ id }) => !handler.reads.some((each) => each.id === id));
  const mayReadMore = code.facts.unknowns.some(
    (unknown) => unknown.what === 'parameter' && handler.method && isWithin(unknown, handler.method),
  );
  if (!canAddParameter(command, read) || !isUsable('parameter', read.id)) return unread.flatMap(reading);
  if (unread.length === 1 && !mayReadMore) return [renaming(unread[0]!), ...reading(unread[0]!)];
  return [
    fix(`Add the ${read.id ? `parameter ${read.id}` : 'unnamed parameter'} to ${command.id}`, () =>
      parameterFromCode(profile, { code, nodeClass }, command, read),
    ),
  ];

  function renaming(parameter: Parameter): Fix {
    const title = read.id === '' ? `Make ${parameter.id} the unnamed parameter` : `Call the parameter ${read.id}`;
    return fix(title, () => withFormat(withLabels(rename(profile, parameter, read.id), parameter.address), command));
  }

  function reading(parameter: Parameter): Fix[] {
    const [uom, ...others] = unitsOf(profile, parameter);
    if (parameter.id === '' || uom === undefined || others.length > 0) return [];
    const key = `${parameter.id}.uom${arrivingUnit(uom)}`;
    const change = inCode(setting, `Read ${key} in the code`, changeRead(code, nodeClass.language, handler, read, key));
    return change ? [change] : [];
  }
}

/** A status that the code only sets needs a driver too, or it stays empty. */
function withStatus({ code, profile }: Setting, nodeClass: NodeClass, node: NodeDef, id: string): Profile {
  const edited = statusFromCode(profile, { code, nodeClass }, node, id);
  const status = current(edited, node).statuses.at(-1)!;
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
    const isIndex = unitsInCode(nodeClass, id)[0] === INDEX_UNIT;
    const listed = new Set(driver && nodeClass.drivers.entries.map((each) => each.id.value));
    return [
      respelling(
        finding,
        setting,
        [...idsOf(node!.statuses)].filter((each) => !listed.has(each)),
      ),
      isUsable('status', id) &&
        fix(`Add the status ${id} to ${node!.id}${isIndex ? ', with values to name' : ''}`, () =>
          withStatus(setting, nodeClass, node!, id),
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
    const isAgreed = classesOf(setting.code.facts, item.node.id).every((each) =>
      unitsInCode(each, item.id).every((other) => other === uom),
    );
    return [...unitInCode(finding, setting, item), isAgreed && unitInProfile(finding, setting, item, uom)];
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
    if (item?.kind === 'parameter')
      return [
        ...unitInCode(finding, setting, item),
        read.uom !== undefined && unitInProfile(finding, setting, item, read.uom),
      ];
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

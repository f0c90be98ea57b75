import { arrivingUnit } from '../../catalog/units';
import { addHandler } from '../../code-edits/add-handler';
import { addDriver } from '../../code-edits/add-to-class';
import {
  canAddParameter,
  commandFromCode,
  fittingEditor,
  nodeDefFromCode,
  parameterFromCode,
  statusFromCode,
  unitsInCode,
} from '../../code-edits/add-to-profile';
import { applyCodeChange, type CodeChange, type KnownCode } from '../../code-edits/code-change';
import { correctLiteral } from '../../code-edits/correct-literal';
import { unitsOf } from '../../code-edits/follow-profile';
import { itemMeant } from '../../code-edits/mentions';
import { isListRange } from '../../editors/range-values';
import { addCommand } from '../../edits/add-items';
import { attempt, Refusal } from '../../edits/apply';
import { requireUsableId, setEditor } from '../../edits/rename';
import type { NodeClass, PluginFacts } from '../../plugin/facts';
import { classesOf } from '../../plugin/match-classes';
import { current, idsOf } from '../../profile/items';
import type { EditorUser, NodeDef, NodeItem, Profile } from '../../profile/model';
import type { Fix } from '../findings/problem';
import type { CodeFinding } from './code-finding';
import { meantId } from './nodes';

interface Setting {
  readonly profile: Profile;
  readonly code: KnownCode;
}

type Fixer = (finding: CodeFinding, setting: Setting) => (Fix | false | undefined)[];

// Either side may be the one that is right, so every fix here is left to the author's judgement.
const fix = (title: string, change: () => Profile): Fix => ({ title, change, needsJudgement: true });

const inCode = ({ profile }: Setting, title: string, offer?: CodeChange | (() => CodeChange)): Fix | undefined =>
  offer && fix(title, () => applyCodeChange(profile, typeof offer === 'function' ? offer() : offer));

const isUsable = (kind: NodeItem['kind'], id: string): boolean =>
  !(attempt(() => requireUsableId(kind, id, [])) instanceof Refusal);

/** Takes the id at fault for a misspelling of one of the candidates. */
function respelling({ cause: { said } }: CodeFinding, setting: Setting, candidates: Iterable<string>): Fix | undefined {
  const meant = said && meantId(String(said.value), candidates);
  if (!said || meant === undefined) return undefined;
  const change = correctLiteral(setting.code, setting.profile, said, meant, (node, mention) =>
    Boolean(!itemMeant(node, mention) && itemMeant(node, { ...mention, id: meant })),
  );
  return inCode(setting, `Change ${said.value} to ${meant} in the code`, change);
}

/** An index beside a measure holds states such as “Unknown”, so one is no cure for the other. */
function unitsLike(wrong: number | undefined, units: readonly number[]): readonly number[] {
  if (wrong === undefined) return units;
  const isList = (uom: number): boolean => isListRange({ uom: `${uom}` });
  const alike = units.filter((uom) => isList(uom) === isList(wrong));
  return alike.length > 0 ? alike : units;
}

function unitInCode({ cause: { said, read } }: CodeFinding, setting: Setting, user: EditorUser): Fix[] {
  const { code, profile } = setting;
  return unitsLike(read ? read.uom : Number(said!.value), unitsOf(profile, user)).flatMap((uom) => {
    const value = read ? `${user.id}.uom${arrivingUnit(uom)}` : `${uom}`;
    const change = correctLiteral(code, profile, said!, value, (node, mention) => {
      const meant = itemMeant(node, mention);
      return !meant || ('editor' in meant && unitsOf(profile, meant).includes(uom));
    });
    return inCode(setting, read ? `Read ${value} in the code` : `Use unit ${uom} in the code`, change) ?? [];
  });
}

const unitInProfile = ({ cause }: CodeFinding, { profile }: Setting, user: EditorUser, uom: number): Fix =>
  fix(`Give ${user.id} an editor with unit ${uom}`, () =>
    setEditor(profile, user, fittingEditor(profile, cause.nodeClass, user.id, uom)),
  );

/** A status that the code only sets needs a driver too, or it stays empty. */
function withStatus({ code, profile }: Setting, nodeClass: NodeClass, node: NodeDef, id: string): Profile {
  const edited = statusFromCode(profile, nodeClass, node, id);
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
        fix(`Add ${id} to the profile, as its class has it`, () => nodeDefFromCode(profile, nodeClass, id)),
    ];
  },
  'code-driver-unknown': (finding, setting) => {
    const { nodeClass, node, said, driver } = finding.cause;
    const id = String(said!.value);
    const listed = new Set(driver && nodeClass.drivers.entries.map((each) => each.id.value));
    return [
      respelling(
        finding,
        setting,
        [...idsOf(node!.statuses)].filter((each) => !listed.has(each)),
      ),
      isUsable('status', id) &&
        fix(`Add the status ${id} to ${node!.id}`, () => withStatus(setting, nodeClass, node!, id)),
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
    return [
      item?.kind === 'command' &&
        canAddParameter(item, read) &&
        isUsable('parameter', read.id) &&
        fix(`Add the ${read.id ? `parameter ${read.id}` : 'unnamed parameter'} to ${item.id}`, () =>
          parameterFromCode(setting.profile, cause.nodeClass, item, read),
        ),
    ];
  },
  'code-event-unknown': (finding, setting) => {
    const [node, id] = [finding.cause.node!, String(finding.cause.said!.value)];
    return [
      isUsable('command', id) &&
        fix(`Let ${node.id} send ${id}`, () => addCommand(setting.profile, node, 'sends', id).profile),
      respelling(finding, setting, idsOf(node.sends)),
    ];
  },
  'code-command-unused': (finding, setting) => {
    const { nodeClass, node, handler } = finding.cause;
    const [id, handled] = [handler!.id.value, new Set(nodeClass.handlers.entries.map((each) => each.id.value))];
    return [
      isUsable('command', id) &&
        fix(`Let ${node!.id} accept ${id}`, () => commandFromCode(setting.profile, nodeClass, node!, handler!)),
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

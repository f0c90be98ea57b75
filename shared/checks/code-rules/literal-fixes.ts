// The fixes that change an id, a key or a unit where the code spells it.

import { unique } from '../../basics/collections';
import { needsConversion } from '../../catalog/conversions';
import { arrivingUnit } from '../../catalog/units';
import { changeRead } from '../../code-edits/change-read';
import { applyCodeChange, isWithin, type CodeChange, type KnownCode } from '../../code-edits/code-change';
import { queryForWords, requireComplete } from '../../code-edits/complete-change';
import { correctLiterals, type Correction } from '../../code-edits/correct-literal';
import { unitsOf } from '../../code-edits/drift';
import { extendFacts } from '../../code-edits/extend-facts';
import { itemMeant, mentionsIn, type Mention } from '../../code-edits/mentions';
import { isListRange } from '../../editors/range-values';
import { Refusal } from '../../edits/apply';
import type { CodeMatches } from '../../plugin/search-code';
import type { Parameter, Profile, Status } from '../../profile/model';
import type { Fix } from '../findings/problem';
import { uncovering } from '../findings/sites';
import type { CodeFinding } from './code-finding';
import { meantId } from './nodes';

export interface Setting {
  readonly profile: Profile;
  readonly code: KnownCode;
}

const STATUS_ROLES: readonly Mention['role'][] = ['driver', 'set', 'get'];

export const partsOf = (finding: CodeFinding): readonly CodeFinding[] => finding.merged ?? [finding];

/** Tells the mentions of the same item as the one at fault. A problem stands at only the first. */
function sameItemAs({ cause: { nodeClass, said } }: CodeFinding): Correction['concerns'] {
  const first = mentionsIn(nodeClass).find((mention) => mention.said === said);
  const roles = first && STATUS_ROLES.includes(first.role) ? STATUS_ROLES : [first?.role];
  return ({ role, command }) => roles.includes(role) && command === first?.command;
}

/** The search may add places, such as the guard in `if 'TO.uom4' in query`, or show that the change is not safe. */
function correcting(
  { code, profile }: Setting,
  title: string,
  corrections: readonly Correction[],
  scope: 'class' | 'function' = 'class',
): Fix | undefined {
  const fromFacts = correctLiterals(code, profile, corrections);
  const words = unique(corrections.flatMap(({ wrong }) => (typeof wrong === 'string' ? wrong : [])));
  const change = (matches: CodeMatches): CodeChange => {
    const complete = correctLiterals({ ...code, facts: extendFacts(code.facts, matches) }, profile, corrections);
    if (!complete) throw new Refusal('Another node relies on that code.');
    requireComplete(code, complete, matches, scope);
    return complete;
  };
  return fromFacts && searching({ code, profile }, title, words, fromFacts, change);
}

const searching = (
  { code, profile }: Setting,
  title: string,
  words: readonly string[],
  fromFacts: CodeChange,
  fromSearch: (matches: CodeMatches) => CodeChange,
): Fix => ({
  title,
  needsJudgement: true,
  query: () => queryForWords(code, words),
  change: (_, matches) => applyCodeChange(profile, matches ? fromSearch(matches) : fromFacts),
});

/** Takes the id at fault for a misspelling of one of the candidates. */
export function respelling(finding: CodeFinding, setting: Setting, candidates: Iterable<string>): Fix | undefined {
  const wrong = String(finding.cause.said!.value);
  const value = meantId(wrong, candidates);
  if (value === undefined) return undefined;
  const suits: Correction['suits'] = (node, mention) =>
    Boolean(!itemMeant(node, mention) && itemMeant(node, { ...mention, id: value }));
  const corrections = partsOf(finding).map((part) => ({
    nodeClass: part.cause.nodeClass,
    wrong,
    value,
    concerns: sameItemAs(part),
    suits,
  }));
  const respelled = correcting(setting, `Change ${wrong} to ${value} in the code`, corrections);
  return respelled && uncovering(respelled);
}

/** An index beside a measure holds states such as “Unknown”, so one is no cure for the other. */
function unitsLike(wrong: number | undefined, units: readonly number[]): readonly number[] {
  if (wrong === undefined) return units;
  const isList = (uom: number): boolean => isListRange({ uom: `${uom}` });
  const alike = units.filter((uom) => isList(uom) === isList(wrong));
  return alike.length > 0 ? alike : units;
}

/** A new unit in the code only relabels its numbers, so that 21 °C would read as 21 °F. */
const caveat = (isRelabelled: boolean): string => (isRelabelled ? ', without converting its numbers' : '');

const hasUnit =
  (profile: Profile, uom: number): Correction['suits'] =>
  (node, mention) => {
    const meant = itemMeant(node, mention);
    return !meant || ('editor' in meant && unitsOf(profile, meant).includes(uom));
  };

export function keyInCode(finding: CodeFinding, setting: Setting, parameter: Parameter): Fix[] {
  const { nodeClass, read } = finding.cause;
  return unitsLike(read!.uom, unitsOf(setting.profile, parameter)).flatMap((uom) => {
    const value = `${parameter.id}.uom${arrivingUnit(uom)}`;
    const correction = {
      nodeClass,
      wrong: read!.key.value,
      value,
      concerns: sameItemAs(finding),
      suits: hasUnit(setting.profile, uom),
    };
    const title = `Read ${value} in the code${caveat(read!.uom !== undefined && needsConversion(read!.uom, uom))}`;
    return correcting(setting, title, [correction], 'function') ?? [];
  });
}

/** One problem may stand for several statuses, whose editors may have no unit in common. */
export function unitInCode(finding: CodeFinding, setting: Setting): Fix[] {
  const parts = partsOf(finding);
  const choices = parts.map(({ item, cause }) =>
    unitsLike(Number(cause.said!.value), unitsOf(setting.profile, item as Status)),
  );
  const using = (title: string, units: readonly number[]): Fix[] => {
    const corrections = parts.map(({ item, cause: { nodeClass, said } }, index): Correction => ({
      nodeClass,
      wrong: said!.value,
      value: `${units[index]}`,
      concerns: ({ id }) => id === (item as Status).id,
      suits: hasUnit(setting.profile, units[index]!),
    }));
    const isRelabelled = corrections.some(({ wrong, value }) => needsConversion(Number(wrong), Number(value)));
    const corrected = correcting(setting, title + caveat(isRelabelled), corrections);
    return corrected ? [corrected] : [];
  };
  const common = choices[0]!.filter((uom) => choices.every((each) => each.includes(uom)));
  if (common.length > 0)
    return common.flatMap((uom) =>
      using(
        `Use unit ${uom} in the code`,
        parts.map(() => uom),
      ),
    );
  // The first unit of an editor is also what a generated class starts with.
  return using(
    'Use the editors’ units in the code',
    choices.map(([first]) => first!),
  );
}

/** Makes the handler read a named parameter in place of the key at fault. */
export function readInCode({ cause }: CodeFinding, setting: Setting, parameter: Parameter): Fix[] {
  const { code, profile } = setting;
  const read = cause.read!;
  const [uom, ...others] = unitsOf(profile, parameter);
  if (parameter.id === '' || uom === undefined || others.length > 0) return [];
  const key = `${parameter.id}.uom${arrivingUnit(uom)}`;
  const change = changeRead(code, cause.nodeClass.language, cause.handler!, read, key);
  const verified = (matches: CodeMatches): CodeChange => {
    if (matches.borrowed.some((method) => isWithin(read.key, method)))
      throw new Refusal('Another class uses that handler.');
    requireComplete(code, change!, matches, 'function');
    return change!;
  };
  return change ? [searching(setting, `Read ${key} in the code`, [read.key.value], change, verified)] : [];
}

// Where a plugin's code and its profile disagree. What is not known never raises an alarm.

import { memoize } from '../../basics/collections';
import type { PluginFacts } from '../../plugin/facts';
import type { Profile } from '../../profile/model';
import type { Rule, Severity } from '../findings/problem';
import type { CodeRule } from './code-finding';
import { commandUnhandled, commandUnused, eventUnknown, parameterUnknown } from './commands';
import { withFixes } from './fixes';
import { callbackUndefined, memberMisused, memberUnknown, typedParamsUnsaved, type PlainFault } from './interface';
import { labelMissing } from './labels';
import { addressInvalid, addressRisky, idMissing, nodeUnknown, primaryNested } from './nodes';
import { fileAt, findingsOf, pairUp } from './pairings';
import { SOURCE_RULE_IDS, sourceRules } from './source-rules';
import { driverMissing, driverUnknown } from './statuses';
import { unitMismatch } from './units';
import { decimalsExtra, valueOutside } from './values';

const CHECKS = {
  'code-node-unknown': nodeUnknown,
  'code-driver-unknown': driverUnknown,
  'code-driver-missing': driverMissing,
  'code-unit-mismatch': unitMismatch,
  'code-command-unhandled': commandUnhandled,
  'code-parameter-unknown': parameterUnknown,
  'code-event-unknown': eventUnknown,
  'code-value-outside': valueOutside,
  'code-address-invalid': addressInvalid,
  'code-id-missing': idMissing,
  'code-primary-nested': primaryNested,
  'code-command-unused': commandUnused,
  'code-address-risky': addressRisky,
  'code-decimals-extra': decimalsExtra,
};

/** These need no node class, and have no fixes. */
const PLAIN_CHECKS: Record<string, (facts: PluginFacts, profile: Profile) => PlainFault[]> = {
  'code-callback-undefined': callbackUndefined,
  'code-member-unknown': memberUnknown,
  'code-member-misused': memberMisused,
  'code-typed-params-unsaved': typedParamsUnsaved,
  'code-label-missing': labelMissing,
};

const HINTS = [
  'code-command-unused',
  'code-address-risky',
  'code-decimals-extra',
  'code-typed-params-unsaved',
  'code-label-missing',
];

const severityOf = (id: string): Severity => (HINTS.includes(id) ? 'hint' : 'warning');

const CLASS_RULE_IDS = Object.keys(CHECKS) as readonly (keyof typeof CHECKS)[];

export const CODE_RULE_IDS: readonly string[] = [...SOURCE_RULE_IDS, ...CLASS_RULE_IDS, ...Object.keys(PLAIN_CHECKS)];

export const codeRules = (facts: PluginFacts): Rule[] => [
  ...sourceRules(facts),
  ...classRules(facts),
  ...plainRules(facts),
];

const plainRules = (facts: PluginFacts): Rule[] =>
  Object.entries(PLAIN_CHECKS).map(([id, check]) => ({
    id,
    severity: severityOf(id),
    check: (profile) =>
      check(facts, profile).flatMap(({ at, message }) => {
        const file = fileAt(profile, at);
        return file ? { file, start: at.start, end: at.end, message } : [];
      }),
  }));

function classRules(facts: PluginFacts): CodeRule[] {
  const pluginOf = memoize((profile: Profile) => pairUp(profile, facts));
  return CLASS_RULE_IDS.map((id) => ({
    id,
    severity: severityOf(id),
    check: (profile) => withFixes(id, profile, facts, findingsOf(pluginOf(profile), CHECKS[id](pluginOf(profile)))),
  }));
}

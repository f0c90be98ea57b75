// Where a plugin's code and its profile disagree. What is not known never raises an alarm.

import { memoize } from '../../basics/collections';
import type { PluginFacts } from '../../plugin/facts';
import type { Profile } from '../../profile/model';
import type { Rule } from '../findings/problem';
import type { CodeRule } from './code-finding';
import { commandUnhandled, commandUnused, eventUnknown, parameterUnknown } from './commands';
import { withFixes } from './fixes';
import { addressInvalid, nodeUnknown } from './nodes';
import { findingsOf, pairUp } from './pairings';
import { SOURCE_RULE_IDS, sourceRules } from './source-rules';
import { driverMissing, driverUnknown } from './statuses';
import { unitMismatch, valueOutside } from './units';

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
  'code-command-unused': commandUnused,
};

const CLASS_RULE_IDS = Object.keys(CHECKS) as readonly (keyof typeof CHECKS)[];

export const CODE_RULE_IDS: readonly string[] = [...SOURCE_RULE_IDS, ...CLASS_RULE_IDS];

export const codeRules = (facts: PluginFacts): Rule[] => [...sourceRules(facts), ...classRules(facts)];

function classRules(facts: PluginFacts): CodeRule[] {
  const pluginOf = memoize((profile: Profile) => pairUp(profile, facts));
  return CLASS_RULE_IDS.map((id) => ({
    id,
    severity: id === 'code-command-unused' ? 'hint' : 'warning',
    check: (profile) => withFixes(id, profile, facts, findingsOf(pluginOf(profile), CHECKS[id](pluginOf(profile)))),
  }));
}

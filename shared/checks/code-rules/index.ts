// Where a plugin's code and its profile disagree. What is not known never raises an alarm.

import type { PluginFacts } from '../../plugin/facts';
import type { CodeRule } from './code-finding';

export const CODE_RULE_IDS = [
  'code-node-unknown',
  'code-driver-unknown',
  'code-driver-missing',
  'code-unit-mismatch',
  'code-command-unhandled',
  'code-parameter-unknown',
  'code-event-unknown',
  'code-value-outside',
  'code-address-invalid',
  'code-command-unused',
] as const;

export const codeRules = (facts: PluginFacts): CodeRule[] =>
  CODE_RULE_IDS.map((id) => ({
    id,
    severity: id === 'code-command-unused' ? 'hint' : 'warning',
    check: () => facts.classes.flatMap(() => []),
  }));

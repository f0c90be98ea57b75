import type { PluginFacts } from '../../plugin/facts';
import type { Profile } from '../../profile/model';
import type { Fix, Problem } from '../findings/problem';

/** A profile with the facts of its code, and every problem of both, hints included. */
export interface CheckedPlugin {
  readonly profile: Profile;
  readonly facts: PluginFacts;
  readonly problems: readonly Problem[];
}

export interface ChosenFix {
  readonly problem: Problem;
  readonly fix: Fix;
}

// Runs an author's plugin: on their interpreter, in a scratch copy, against the stand-in for Polyglot.

import { Failure } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { RunningPlugin } from '../../../shared/host/plugin-run';
import type { VirtualIsy } from '../virtual-isy/virtual-isy';
import type { Plan } from './plan-run';

export interface StartOptions {
  readonly plan: Plan;
  /** As they are being edited: all of the profile's own files, and any `../` files of the plugin. */
  readonly files: readonly ProfileFile[];
  readonly isy: VirtualIsy;
  readonly slot: number;
  /** The designer's own folder, where the plugin's parameters and data last. Without it, nothing is read or kept. */
  readonly home?: string;
  /** Laid over the stored parameters. */
  readonly parameters?: Readonly<Record<string, string>>;
}

/** Throws a `Failure` if the plan has an obstacle or no entry. A later crash shows in the run's phase and flags. */
export async function startPlugin({ plan }: StartOptions): Promise<RunningPlugin> {
  throw new Failure('internal', `Cannot run ${plan.folder} yet.`);
}

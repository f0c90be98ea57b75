import { Failure } from '../../../shared/basics/result';
import type { RunPlan } from '../../../shared/host/plugin-run';

export interface RunChoices {
  /** One of the plan's candidates. */
  readonly entry?: string;
  /** The Python or Node.js that the author picked. A plugin's own virtual environment comes first. */
  readonly interpreter?: string;
}

export interface Plan extends RunPlan {
  /** The plugin's folder, which holds `profile/`. */
  readonly folder: string;
}

/** What Run would do with the plugin in `folder`, which holds `profile/`. It runs nothing. */
export async function planRun(folder: string, choices: RunChoices = {}): Promise<Plan> {
  throw new Failure('internal', `Cannot plan ${choices.entry ?? folder} yet.`);
}

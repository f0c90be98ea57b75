import type { ProfileFile } from '../files/profile-file';
import type { PluginSettings, RunAction, RunPlan, RunState } from './plugin-run';

/** What Run would do with the plugin around an opened profile, by what the author has picked for its folder. */
export interface RunSetup extends RunPlan {
  readonly folder: string;
  /** The author has agreed to run the code in this folder. */
  readonly isAgreed: boolean;
  readonly pickedInterpreter?: string;
  readonly restartsOnSave: boolean;
}

/** One plugin runs at a time. It stops when the page that watches it is gone. */
export interface RunMethods {
  /** Runs nothing. `settings` are those that the plugin would start with. */
  planRun(request: { grant: string }): { setup: RunSetup; settings: PluginSettings };
  /** `entry` must be a candidate. `interpreter` is a picker's grant, or null for the usual one. */
  chooseRun(request: {
    grant: string;
    entry?: string;
    interpreter?: string | null;
    restartsOnSave?: boolean;
  }): RunSetup;
  /** The first run in a folder needs `agreedTo`: the command that the author was shown. */
  startRun(request: { grant: string; files: ProfileFile[]; agreedTo?: string }): { run: string };
  watchRun(request: { run: string; after: number }): RunState;
  stopRun(request: { run: string }): null;
  /** With nothing running, it changes the stored settings, and gives them. */
  actOnPlugin(request: { grant: string; action: RunAction }): PluginSettings | null;
  /** The profile as it is being edited. */
  setRunProfile(request: { run: string; files: ProfileFile[] }): null;
  /** The profile that the plugin wrote or sent; empty if it has not. */
  readRunProfile(request: { run: string }): ProfileFile[];
  /** Writes a profile into a `save-folder` grant that holds none yet, without opening it. */
  saveCopy(request: { grant: string; files: ProfileFile[] }): { path: string };
}

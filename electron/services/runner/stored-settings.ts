import { Failure } from '../../../shared/basics/result';
import type { PluginSettings, RunAction } from '../../../shared/host/plugin-run';

/** What the plugin in `folder` would start with. */
export async function readStoredSettings(home: string, folder: string): Promise<PluginSettings> {
  throw new Failure('internal', `Cannot read the settings of ${folder} in ${home} yet.`);
}

/** For a plugin that is not running. An action that needs it to run is refused. */
export async function changeStoredSettings(home: string, folder: string, action: RunAction): Promise<PluginSettings> {
  throw new Failure('internal', `Cannot store the ${action.kind} of ${folder} in ${home} yet.`);
}

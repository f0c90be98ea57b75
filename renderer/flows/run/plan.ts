import type { HostRequest } from '../../../shared/host/contract';
import type { RunAction } from '../../../shared/host/plugin-run';
import type { RunSetup } from '../../../shared/host/runs';
import { host } from '../../host/host';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { useRun } from '../../state/run';

export const openGrant = (): string | undefined => useDocuments.getState().origin?.grant?.id;

export const canStart = ({ command, entry, obstacle }: RunSetup): boolean =>
  command !== undefined && entry !== undefined && !obstacle;

/** What Run would do as things stand on disk, or why there is nothing to run. */
export async function refreshPlan(): Promise<RunSetup | string> {
  const grant = openGrant();
  if (!grant) return 'This profile has no plugin around it to run. New Plugin makes one.';
  const result = await host.call('planRun', { grant });
  if (!result.ok) return result.message;
  if (grant !== openGrant()) return 'The profile was closed.';
  const { setup, settings } = result.value;
  useRun.setState((run) => ({ setup, settings: run.settings ?? settings }));
  return setup;
}

export async function choose(choice: Omit<HostRequest<'chooseRun'>, 'grant'>): Promise<void> {
  const grant = openGrant();
  const setup = grant && (await callOrTell('chooseRun', { grant, ...choice }));
  if (setup && grant === openGrant()) useRun.setState({ setup });
}

/** False if it was refused; the author has been told why. */
export async function actOnPlugin(action: RunAction): Promise<boolean> {
  const grant = openGrant();
  const settings = grant ? await callOrTell('actOnPlugin', { grant, action }) : undefined;
  if (settings && grant === openGrant()) useRun.setState({ settings });
  return settings !== undefined;
}

// Starting and stopping the plugin, from anywhere. It starts only when the author asks, and ends with its profile.

import { changedPaths } from '../../../shared/edits/history';
import { isLabelTemplate, ownFiles, pluginFiles } from '../../../shared/files/plugin-file';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { readProfile } from '../../../shared/profile/read-profile';
import { host } from '../../host/host';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { go } from '../../state/navigation';
import { isLive, NOTHING_SEEN, useRun, withState } from '../../state/run';
import { notify } from '../../ui/notices';
import { canStart, openGrant, refreshPlan } from './plan';
import { askToRun } from './run-dialog';

const PAUSE_MS = 400;

/** Counts the starts and stops asked for, so that a start that has been overtaken gives way. */
let turn = 0;
let isPlanning = false;
let profileTimer: ReturnType<typeof setTimeout> | undefined;
let restartTimer: ReturnType<typeof setTimeout> | undefined;

/** The profile as it is being edited, with any edits to the code. The rest of that is on disk. */
function filesToRun(): ProfileFile[] {
  const { design, saved } = useDocuments.getState();
  const edited = new Set(changedPaths(saved, design.files));
  return [...ownFiles(design.files), ...pluginFiles(design.files).filter(({ path }) => edited.has(path))];
}

export async function runPlugin(): Promise<void> {
  useRun.setState({ showsRest: false });
  go({ screen: 'bench' });
  if (!isLive(useRun.getState().phase)) await restartPlugin();
}

export async function restartPlugin(): Promise<void> {
  if (isPlanning) return;
  const asked = turn;
  isPlanning = true;
  const setup = await refreshPlan().finally(() => (isPlanning = false));
  if (typeof setup === 'string') return notify(setup, 'error');
  if (asked !== turn) return;
  if (setup.isAgreed && canStart(setup)) return start();
  const agreedTo = await askToRun();
  if (agreedTo !== undefined) await start(agreedTo);
}

/** Shows the set-up, from which the author may run. */
export async function setUpRun(): Promise<void> {
  const setup = await refreshPlan();
  if (typeof setup === 'string') return notify(setup, 'error');
  const agreedTo = await askToRun();
  if (agreedTo !== undefined) await start(agreedTo);
}

export async function stopPlugin(): Promise<void> {
  const { id, phase } = useRun.getState();
  turn++;
  clearTimeout(restartTimer);
  if (isLive(phase)) useRun.setState({ phase: id ? 'stopping' : 'stopped' });
  if (id) await callOrTell('stopRun', { run: id });
}

async function start(agreedTo?: string): Promise<void> {
  const [grant, own] = [openGrant(), ++turn];
  if (!grant) return;
  const earlier = useRun.getState().id;
  useRun.setState({ ...NOTHING_SEEN, phase: 'starting' });
  if (earlier) await host.call('stopRun', { run: earlier });
  if (own !== turn) return;
  const result = await host.call('startRun', { grant, files: filesToRun(), agreedTo });
  if (own !== turn) return void (result.ok && (await host.call('stopRun', result.value)));
  if (!result.ok) return useRun.setState({ phase: 'crashed', refusal: result.message });
  useRun.setState(({ setup }) => ({ id: result.value.run, setup: setup && { ...setup, isAgreed: true } }));
  void watch(result.value.run);
}

async function watch(run: string): Promise<void> {
  const isPresent = (): boolean => useRun.getState().id === run;
  let [after, profileVersion] = [-1, 0];
  while (isPresent()) {
    const result = await host.call('watchRun', { run, after });
    if (!isPresent()) return;
    if (!result.ok) return useRun.setState({ phase: 'stopped', refusal: result.message });
    const next = result.value;
    // The profile comes first, so that no node is drawn with the wrong one meanwhile.
    const own = next.ownProfileVersion === profileVersion ? undefined : await callOrTell('readRunProfile', { run });
    if (!isPresent()) return;
    useRun.setState((state) => ({ ...withState(state, next), ...(own && { ownProfile: readProfile(own) }) }));
    [after, profileVersion] = [next.version, next.ownProfileVersion];
    if (next.phase === 'stopped' || next.phase === 'crashed') return;
  }
}

function sendProfile(): void {
  const { id, phase } = useRun.getState();
  if (id && isLive(phase)) void host.call('setRunProfile', { run: id, files: filesToRun() });
}

function restartIfWanted(): void {
  const { id, phase, setup } = useRun.getState();
  // A crash is what the save may have cured. A plugin that the author stopped stays stopped.
  if (setup?.restartsOnSave && (isLive(phase) || (id && phase === 'crashed'))) void start();
}

const codeOf = (files: readonly ProfileFile[]): ProfileFile[] =>
  pluginFiles(files).filter(({ path }) => !isLabelTemplate(path));

useDocuments.subscribe(({ origin, session, design, saved }, previous) => {
  if (session !== previous.session || origin?.grant !== previous.origin?.grant) {
    void stopPlugin();
    return useRun.setState(useRun.getInitialState(), true);
  }
  if (useRun.getState().phase === 'stopped') return;
  if (design !== previous.design) {
    clearTimeout(profileTimer);
    profileTimer = setTimeout(sendProfile, PAUSE_MS);
  }
  // Another editor's save counts too.
  if (saved !== previous.saved && changedPaths(codeOf(previous.saved), codeOf(saved)).length > 0) {
    clearTimeout(restartTimer);
    restartTimer = setTimeout(restartIfWanted, PAUSE_MS);
  }
});

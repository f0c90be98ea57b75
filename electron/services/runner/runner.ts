// Runs an author's plugin: on their interpreter, in a scratch copy, against the stand-in for Polyglot.

import { mkdtemp, realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Failure } from '../../../shared/basics/result';
import { ownFiles } from '../../../shared/files/plugin-file';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { RunningPlugin, RunState } from '../../../shared/host/plugin-run';
import { listOf } from '../../../shared/text/words';
import { errorMessage, onDisk } from '../disk/disk-failure';
import { decodeFile } from '../encoding/decode-file';
import { Polyglot } from '../polyglot/polyglot';
import { readStored } from '../profiles/read-profile';
import type { VirtualIsy } from '../virtual-isy/virtual-isy';
import { startGuard, type Guard } from './guard';
import type { Plan } from './plan-run';
import { PluginOutput } from './plugin-output';
import { spawnPlugin } from './plugin-process';
import { copyPlugin, layOver } from './scratch-copy';
import { pluginStore, readManifest } from './stored-settings';

export interface StartOptions {
  readonly plan: Plan;
  /** As they are being edited: all of the profile's own files, and any `../` files of the plugin. */
  readonly files: readonly ProfileFile[];
  /** Listening already. */
  readonly isy: VirtualIsy;
  readonly slot: number;
  /** The designer's own folder, where the plugin's parameters and data last. Without it, nothing is read or kept. */
  readonly home?: string;
  /** Laid over the stored parameters. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** The last version of the run before, so that versions rise across a restart. */
  readonly after?: number;
}

export interface StartedPlugin extends RunningPlugin {
  /** The run as it is now, with the timeline past version `after`. */
  state(after?: number): RunState;
  /** Why it ended before it was under way, if it did. */
  startFailure(): string | undefined;
}

/** Throws a `Failure` if the plan has an obstacle or no entry. A later crash shows in the run's phase and flags. */
export async function startPlugin(options: StartOptions): Promise<StartedPlugin> {
  const { plan, files, home, ...given } = options;
  refuseIfBlocked(plan);
  const scratch = await onDisk('write', tmpdir(), async () => realpath(await mkdtemp(join(tmpdir(), 'isy-run-'))));
  const guard = startGuard(scratch);
  let polyglot: Polyglot | undefined;
  try {
    const copy = join(scratch, basename(plan.folder));
    await copyPlugin(plan.folder, copy);
    const profileFolder = await layOver(copy, files);
    const store = home === undefined ? undefined : await pluginStore(home, plan.folder);
    polyglot = await Polyglot.start({
      ...given,
      profile: ownFiles(files),
      readProfile: async () => {
        const raw = await readStored({ kind: 'folder', path: profileFolder });
        return Promise.all(raw.map(({ path, bytes }) => decodeFile(path, bytes)));
      },
      manifest: await readManifest(copy),
      stored: await store?.read(),
      save: store && ((data) => store.replace(data)),
    });
    return supervise(plan, copy, polyglot, guard);
  } catch (error) {
    await Promise.allSettled([polyglot?.close(), guard.finish()]);
    throw error;
  }
}

function refuseIfBlocked({ obstacle, entry, candidates }: Plan): void {
  if (obstacle)
    throw new Failure('refused', obstacle.message + (obstacle.cure ? ` Install it with: ${obstacle.cure}` : ''));
  if (entry === undefined)
    throw new Failure(
      'refused',
      `Set "executable" in server.json to the file that starts the plugin. There are ${listOf(candidates, 6)}.`,
    );
}

function supervise(plan: Plan, copy: string, polyglot: Polyglot, guard: Guard): StartedPlugin {
  const say = (level: 'info' | 'error', text: string): void => polyglot.log({ source: 'bench', level, text });
  const child = spawnPlugin(plan, copy, polyglot.init, guard);
  const output = new PluginOutput(polyglot, plan, copy, child);
  say('info', `Started ${plan.command}`);
  let ending: Promise<void> | undefined;
  let startFailure: string | undefined;

  async function cleanUp(): Promise<void> {
    await output.closeFiles();
    // Before the folder goes, as the stand-in may be reading a profile from it.
    await polyglot.close().catch((error: unknown) => say('error', errorMessage(error)));
    await guard.finish();
    await output.closeStreams();
  }

  async function stop(): Promise<void> {
    guard.note();
    const stopped = polyglot.sendStop();
    polyglot.setPhase('stopping');
    await Promise.race([stopped, child.ended]);
    await child.askToEnd();
    await cleanUp();
    say('info', 'Stopped');
    polyglot.setPhase('stopped');
  }

  async function crash(how: string): Promise<void> {
    const hadConnected = polyglot.phase === 'running';
    await cleanUp();
    const isUnderWay = hadConnected && polyglot.state().nodes.length > 0;
    const missing = isUnderWay ? undefined : await output.missingPackage();
    const { summary, frames } = output.lastError ?? {};
    const message = missing ?? `The plugin ended ${how}.${summary ? ` Its last error was ${summary}` : ''}`;
    if (missing || !hadConnected) startFailure = message;
    polyglot.flag({ kind: 'crash', message, at: frames?.at(-1) });
    polyglot.log({ source: 'bench', level: 'error', text: message, isFlagged: true });
    polyglot.setPhase('crashed');
  }

  void child.ended.then((how) => (ending ??= crash(how)));
  return {
    state: (after) => polyglot.state(after),
    watch: (after) => polyglot.watch(after),
    act: (action) => polyglot.act(action),
    setProfile: (files) => polyglot.setProfile(ownFiles(files)),
    ownProfile: () => polyglot.ownProfile(),
    startFailure: () => startFailure,
    stop: () => (ending ??= stop()),
  };
}

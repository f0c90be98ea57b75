// Runs an author's plugin: on their interpreter, in a scratch copy, against the stand-in for Polyglot.

import { mkdtemp, realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Failure } from '../../../shared/basics/result';
import { ownFiles } from '../../../shared/files/plugin-file';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { listOf } from '../../../shared/text/words';
import { onDisk } from '../disk/disk-failure';
import { decodeFile } from '../encoding/decode-file';
import { Polyglot } from '../polyglot/polyglot';
import { readStored } from '../profiles/read-profile';
import type { VirtualIsy } from '../virtual-isy/virtual-isy';
import { startGuard } from './guard';
import type { Plan } from './plan-run';
import { copyPlugin, layOver } from './plugin-copy';
import { StartedPlugin } from './started-plugin';
import { openPluginStore, readManifest } from './stored-settings';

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
    const store = home === undefined ? undefined : await openPluginStore(home, plan.folder);
    polyglot = await Polyglot.start({
      ...given,
      profile: ownFiles(files),
      readProfile: async () => {
        const raw = await readStored({ kind: 'folder', path: profileFolder });
        return Promise.all(raw.map(({ path, bytes }) => decodeFile(path, bytes)));
      },
      manifest: await readManifest(copy),
      stored: store?.stored,
      save: store?.save,
      onRestart: () => plugin.restart(),
    });
    const plugin: StartedPlugin = new StartedPlugin(plan, copy, polyglot, guard);
    return plugin;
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

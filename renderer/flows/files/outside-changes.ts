import { takingTurns } from '../../../shared/basics/turns';
import { sortOutsideChanges, withTheirs, type OutsideChange } from '../../../shared/edits/merge-outside';
import { ownFiles, pluginFiles, shownPath } from '../../../shared/files/plugin-file';
import { listOf } from '../../../shared/text/words';
import { host } from '../../host/host';
import { useDocuments } from '../../state/documents';
import { reload, reloadAsStep } from '../../state/history';
import { hasPluginArrived } from '../../state/plugin';
import { afterNextFrame } from '../../state/scheduling';
import { useDialogs } from '../../ui/dialogs';
import { notify } from '../../ui/notices';
import { lookAtBundle } from './bundle';
import { askWhichVersion, type Side } from './clash-dialog';
import { lookAtPlugin } from './plugin-files';

const LOOK_MS = 1500;

let seenStamp: string | undefined;

/** Saving and looking at the disk take turns, or a save of ours would look like another program's. */
export const inTurn = takingTurns();

/** Reloads what changed on disk, asking where it was edited here too. False if a question was put off, or none could be asked. */
export async function takeOutsideChanges(): Promise<boolean> {
  const { origin, session } = useDocuments.getState();
  const code = (await lookAtPlugin()) ?? { changed: [], removed: [] };
  const { saved } = useDocuments.getState();
  const own = ownFiles(saved);
  const result = origin?.grant && (await host.call('outsideChanges', { grant: origin.grant.id, base: own }));
  const now = useDocuments.getState();
  if (!result?.ok || now.session !== session || now.origin !== origin || now.saved !== saved) return false;
  // An open dialog holds items of the profile as it is.
  if (useDialogs.getState().open.length > 0) {
    seenStamp = undefined;
    return false;
  }

  const { changed, removed } = result.value;
  if (changed.length === 0 && removed.length > 0 && removed.length === own.length) {
    useDocuments.setState({ saved: pluginFiles(saved) });
    // The next look takes in what became of the code.
    seenStamp = undefined;
    notify(`${origin!.grant!.path} is gone from the disk. What you see here is kept, and is now unsaved.`, 'error');
    return true;
  }
  const changes = sortOutsideChanges(saved, now.profile.files, {
    changed: [...changed, ...code.changed],
    removed: [...removed, ...code.removed],
  });
  const quiet = changes.filter(({ clashes }) => !clashes);
  if (quiet.length > 0) {
    notify(`Reloaded ${listOf(quiet.map(({ path }) => shownPath(path)))} from the disk.`);
    reload(withTheirs(now.profile.files, quiet), withTheirs(saved, quiet));
  }
  for (const change of changes.filter(({ clashes }) => clashes)) {
    const choice = await askWhichVersion(change);
    if (!choice) return false;
    settle(change, choice);
  }
  return true;
}

/** The disk's version is now the saved one. Giving up the author's own for it is an undo step, so that is not lost. */
function settle(change: OutsideChange, side: Side): void {
  const files = withTheirs(useDocuments.getState().profile.files, [
    side === 'both' ? { ...change, theirs: change.both } : change,
  ]);
  useDocuments.setState(({ saved }) => ({ saved: withTheirs(saved, [change]) }));
  if (side === 'both') reload(files);
  if (side === 'theirs') reloadAsStep(files);
}

async function look(): Promise<void> {
  const grant = useDocuments.getState().origin?.grant?.id;
  const stamp = grant && !document.hidden && (await host.call('stamp', { grant }));
  if (!stamp || !stamp.ok || grant + stamp.value === seenStamp || useDialogs.getState().open.length > 0) return;
  seenStamp = grant + stamp.value;
  await takeOutsideChanges();
  await lookAtBundle();
}

/** Takes in the plugin's files for the open profile and every later one, each after it has been drawn. */
export function followPlugins(): void {
  const takeSoon = (): void =>
    void afterNextFrame().then(() => inTurn(async () => hasPluginArrived() || lookAtPlugin()));
  takeSoon();
  useDocuments.subscribe(({ origin }, previous) => origin?.grant !== previous.origin?.grant && takeSoon());
}

/** Asks every so often instead of watching, because watching misses files that git replaces and network folders. */
export async function followDisk(): Promise<never> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
    await inTurn(look);
  }
}

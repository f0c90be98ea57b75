import { takingTurns } from '../../../shared/basics/turns';
import { sortOutsideChanges, withTheirs, type OutsideChange } from '../../../shared/edits/merge-outside';
import { listOf } from '../../../shared/text/words';
import { host } from '../../host/host';
import { useDocuments } from '../../state/documents';
import { reload, reloadAsStep } from '../../state/history';
import { useDialogs } from '../../ui/dialogs';
import { notify } from '../../ui/notices';
import { lookAtBundle } from './bundle';
import { askWhichVersion, type Side } from './clash-dialog';

const LOOK_MS = 1500;

let seenStamp: string | undefined;

/** Saving and looking at the disk take turns, or a save of ours would look like another program's. */
export const inTurn = takingTurns();

/** Reloads what changed on disk, asking where it was edited here too. False if a question was put off, or none could be asked. */
export async function takeOutsideChanges(): Promise<boolean> {
  const { origin, saved, session } = useDocuments.getState();
  const result = origin?.grant && (await host.call('outsideChanges', { grant: origin.grant.id, base: [...saved] }));
  const now = useDocuments.getState();
  if (!result?.ok || now.session !== session || now.saved !== saved) return false;
  // An open dialog holds items of the profile as it is.
  if (useDialogs.getState().open.length > 0) {
    seenStamp = undefined;
    return false;
  }

  const { changed, removed } = result.value;
  if (changed.length === 0 && removed.length > 0 && removed.length === saved.length) {
    useDocuments.setState({ saved: [] });
    notify(`${origin!.grant!.path} is gone from the disk. What you see here is kept, and is now unsaved.`, 'error');
    return true;
  }
  const changes = sortOutsideChanges(saved, now.profile.files, result.value);
  const quiet = changes.filter(({ clashes }) => !clashes);
  if (quiet.length > 0) {
    notify(`Reloaded ${listOf(quiet.map(({ path }) => path))} from the disk.`);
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

/** Asks every so often instead of watching, because watching misses files that git replaces and network folders. */
export async function followDisk(): Promise<never> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
    await inTurn(look);
  }
}

import { sortOutsideChanges, withTheirs, type OutsideChange } from '../../shared/edits/merge-outside';
import { readProfile } from '../../shared/profile/read-profile';
import { listOf } from '../../shared/text/words';
import { takingTurns } from '../../shared/turns';
import { host } from '../host/host';
import { useDialogs } from '../state/dialogs';
import { useDocuments } from '../state/documents';
import { editText } from '../state/editing';
import { notify } from '../state/notices';
import { askWhichVersion } from './clash-dialog';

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

  const { changed, removed } = result.value;
  if (changed.length === 0 && removed.length > 0 && removed.length === saved.length) {
    useDocuments.setState({ saved: [] });
    notify(`${origin!.grant!.path} is gone from the disk. What you see here is kept, and is now unsaved.`, 'error');
    return true;
  }
  const changes = sortOutsideChanges(saved, now.profile.files, result.value);
  const quiet = changes.filter(({ clashes }) => !clashes);
  accept(quiet, 'theirs');
  if (quiet.length > 0) notify(`Reloaded ${listOf(quiet.map(({ path }) => path))} from the disk.`);
  for (const change of changes.filter(({ clashes }) => clashes)) {
    const choice = await askWhichVersion(change);
    if (!choice) return false;
    accept([change], choice);
  }
  return true;
}

/** Either way the disk's version is now the saved one. Taking it is an undo step, so the author's own is not lost. */
function accept(changes: readonly OutsideChange[], side: 'mine' | 'theirs'): void {
  if (changes.length === 0) return;
  useDocuments.setState(({ saved }) => ({ saved: withTheirs(saved, changes) }));
  if (side === 'theirs') editText((profile) => readProfile(withTheirs(profile.files, changes), profile));
}

async function look(): Promise<void> {
  const grant = useDocuments.getState().origin?.grant?.id;
  const stamp = grant && !document.hidden && (await host.call('stamp', { grant }));
  if (!stamp || !stamp.ok || grant + stamp.value === seenStamp || useDialogs.getState().open.length > 0) return;
  seenStamp = grant + stamp.value;
  await takeOutsideChanges();
}

/** Asks every so often instead of watching, because watching misses files that git replaces and network folders. */
export async function followDisk(): Promise<never> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
    await inTurn(look);
  }
}

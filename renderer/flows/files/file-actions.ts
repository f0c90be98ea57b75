// A profile's way from the disk and back: open, save, export, outside changes and recovery. Nothing here drops unsaved
// work or replaces another program's without asking.

import { linkNote } from '../../../shared/files/linked-files';
import { isPluginPath, ownFiles, pluginFiles, shownPath } from '../../../shared/files/plugin-file';
import { findFile } from '../../../shared/files/positions';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { Grant, OpenedProfile } from '../../../shared/host/contract';
import { listOf } from '../../../shared/text/words';
import { host } from '../../host/host';
import { mayGoOn } from '../../parts/problems/error-gate';
import { callOrTell } from '../../state/call-or-tell';
import { isDirty, loadDocuments, unsavedPaths, useDocuments, type Documents } from '../../state/documents';
import { endRun } from '../../state/editing';
import { withoutPlugin } from '../../state/history';
import { goToStart } from '../../state/navigation';
import { unwrittenFiles } from '../../state/plugin';
import { ask } from '../../ui/dialog';
import { clearNotices, notify } from '../../ui/notices';
import { exportWithConsent } from './export-with-consent';
import { planLinks } from './linked-files';
import { inTurn, takeOutsideChanges } from './outside-changes';
import { pickPlace } from './pick-place';
import { withoutUntouchedCode } from './plugin-files';

export function showProfile(origin: Documents['origin'], files: readonly ProfileFile[]): void {
  clearNotices();
  loadDocuments(origin, files);
  goToStart(useDocuments.getState().profile);
  if (!origin?.grant) void host.call('forgetLastProfile', {});
}

export const showOpened = ({ name, grant, files }: OpenedProfile): void => showProfile({ name, grant }, files);

/** True when nothing unsaved is at stake, if need be after asking and saving. */
export async function mayDiscard(): Promise<boolean> {
  const state = useDocuments.getState();
  if (!isDirty(state)) return true;
  const question = `Save the changes to ${state.origin?.name}?`;
  const answer = await ask(
    question,
    `${listOf(unsavedPaths(state).map(shownPath))} changed since the last save.`,
    'Discard changes',
    'Save',
  );
  return answer === 'Discard changes' || (answer === 'Save' && (await save()));
}

export async function startProfile(name: string, files: readonly ProfileFile[]): Promise<void> {
  if (await mayDiscard()) showProfile({ name }, files);
}

export async function closeProfile(): Promise<void> {
  if (await mayDiscard()) showProfile(undefined, []);
}

export async function openPicked(purpose: 'open-folder' | 'open-zip'): Promise<void> {
  const grant = (await mayDiscard()) && (await pickPlace(purpose));
  if (grant) await openGranted(grant);
}

export async function openGranted({ id }: Grant): Promise<void> {
  const opened = await callOrTell('open', { grant: id });
  if (opened) showOpened(opened);
}

/** It has no place on disk yet, so Save asks for one. */
export async function openFromSlot(): Promise<void> {
  const { downloadFromSlot } = await import('../controller/slot-dialog');
  const { keepTargetForProfile } = await import('../controller/target');
  const downloaded = (await mayDiscard()) && (await downloadFromSlot('Open'));
  if (!downloaded) return;
  showProfile({ name: downloaded.name }, downloaded.files);
  keepTargetForProfile();
  if (downloaded.warning) notify(downloaded.warning, 'error');
}

export async function openRecent(path: string): Promise<void> {
  const opened = (await mayDiscard()) && (await callOrTell('openRecent', { path }));
  if (opened) showOpened(opened);
}

export async function save(): Promise<boolean> {
  endRun();
  const { origin, session } = useDocuments.getState();
  return origin?.grant ? inTurn(() => saveInto(origin.grant!, session)) : saveAs();
}

async function saveInto(grant: Grant, session: number, isRetry = false): Promise<boolean> {
  const isStillOpen = (): boolean => useDocuments.getState().session === session;
  const links = isStillOpen() && (await planLinks(grant));
  if (!links || !isStillOpen()) return false;
  const { profile, saved } = useDocuments.getState();
  const { base, files } = withoutUntouchedCode(saved, profile.files, links.unlink);
  const result = await host.call('save', { grant: grant.id, base, files, unlink: links.unlink });
  if (!result.ok) {
    const isSettled = result.code === 'changed-outside' && !isRetry && (await takeOutsideChanges());
    if (isSettled) return saveInto(grant, session, true);
    notify(`${result.message} Your edits are still here.`, 'error');
    return false;
  }
  // What was typed while the files were being written stays unsaved.
  if (isStillOpen()) useDocuments.setState({ saved: profile.files });
  const deleted = base.map(({ path }) => path).filter((path) => !findFile(files, path));
  const { written } = result.value;
  const notes = links.linked.flatMap((linked) => linkNote(linked, written, deleted) ?? []);
  // Until the other names are read again, an edit to one of them would start from the old text.
  if (notes.length > 0) await takeOutsideChanges();
  notify([describeSave(written.map(shownPath), deleted.map(shownPath)), ...notes].join(' '));
  return true;
}

function describeSave(written: readonly string[], deleted: readonly string[]): string {
  const saving = written.length > 0 ? `Saved ${listOf(written)}.` : '';
  const deleting = deleted.length > 0 ? `Deleted ${deleted.join(', ')}.` : '';
  return `${saving} ${deleting}`.trim() || 'Nothing has changed.';
}

export async function saveAs(): Promise<boolean> {
  const grant = await pickPlace('save-folder', 'profile');
  if (!grant || !(await mayLeaveCode())) return false;
  const [files, note] = [ownFiles(useDocuments.getState().profile.files), unwrittenNote()];
  const opened = await callOrTell('saveAs', { grant: grant.id, files });
  if (!opened) return false;
  const origin = { name: opened.name, grant: opened.grant };
  useDocuments.setState((state) => ({ ...withoutPlugin(state), origin, saved: files, run: undefined }));
  notify(`Saved in ${opened.grant.path}.${note}`);
  return true;
}

/** Save As takes only the profile along, so edits to the code are saved where the code is, or given up. */
async function mayLeaveCode(): Promise<boolean> {
  const state = useDocuments.getState();
  const [edited, grant] = [unsavedPaths(state).filter(isPluginPath), state.origin?.grant];
  if (edited.length === 0) return true;
  const why = `Save As writes only the profile. You have also changed ${listOf(edited.map(shownPath))}.`;
  if (!grant) return (await ask('Go on without the code?', why, 'Discard them')) !== undefined;
  const answer = await ask('Save the changes to the plugin’s files?', why, 'Discard them', 'Save them in the plugin');
  if (answer !== 'Save them in the plugin') return answer !== undefined;
  return inTurn(async () => {
    const { saved, profile } = useDocuments.getState();
    const code = pluginFiles(profile.files);
    const reply = await callOrTell('save', { grant: grant.id, ...withoutUntouchedCode(pluginFiles(saved), code) });
    if (reply) useDocuments.setState({ saved: [...ownFiles(saved), ...code] });
    return reply !== undefined;
  });
}

function unwrittenNote(): string {
  const unwritten = unwrittenFiles();
  return unwritten ? ` ${unwritten}` : '';
}

export async function exportZip(): Promise<void> {
  const grant = (await mayGoOn('Export')) && (await pickPlace('export-zip', 'profile.zip'));
  if (!grant) return;
  const { origin, profile } = useDocuments.getState();
  // The open zip may hold more than the profile, and saving keeps that.
  if (grant.path === origin?.grant?.path) await save();
  else
    await exportWithConsent(
      (replace) => host.call('exportZip', { grant: grant.id, files: ownFiles(profile.files), replace }),
      unwrittenNote(),
    );
}

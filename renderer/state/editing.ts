import { attempt, Refusal, setText, type Placed } from '../../shared/edits/apply';
import { changedPaths, changesBetween } from '../../shared/edits/history';
import { pluginFiles } from '../../shared/files/plugin-file';
import { findFile } from '../../shared/files/positions';
import type { ProfileFile } from '../../shared/files/profile-file';
import { pathOfItem } from '../../shared/profile/follow-items';
import type { Item, Profile } from '../../shared/profile/model';
import { readProfile } from '../../shared/profile/read-profile';
import { notify } from '../ui/notices';
import { readFiles, useDocuments, type Snapshot } from './documents';
import { whereabouts } from './history';
import { showItem } from './navigation';

export type Edit = (profile: Profile) => Profile | Placed;

const MAX_STEPS = 1000;

/** Makes one gesture's edit as one undo step. Returns undefined, after telling the user why, if it was refused. */
export function edit(change: Edit): { address?: string } | undefined {
  const { refusal, address } = tryEdit(change);
  if (refusal === undefined) return { address };
  notify(refusal, 'error');
  return undefined;
}

/** As `edit`, for one that moves an item. The focus follows it, at undo and redo too. */
export function editOrder(item: Item, change: Edit): void {
  const lastStep = useDocuments.getState().past.at(-1);
  const to = edit(change)?.address;
  if (to === undefined) return;
  useDocuments.setState(({ past }) => ({
    past: past.map((step) => (step === past.at(-1) && step !== lastStep ? { ...step, moved: pathOfItem(item) } : step)),
  }));
  showItem(to, 'handle');
}

/**
 * Makes one keystroke's edit, and returns why it was refused, if it was. Each keystroke of a run is applied to the
 * profile as it stood before the run, so the half-typed states in between leave nothing behind.
 */
export function editInRun(key: string, change: Edit): string | undefined {
  return tryEdit(change, key).refusal;
}

/** For edits that were worked out on the text itself, malformed or not. */
export function editText(change: (profile: Profile) => Profile, key?: string): void {
  const edited = attempt(() => change(useDocuments.getState().profile));
  if (edited instanceof Refusal) notify(edited.message, 'error');
  else commit(baseOf(key), edited.files, key);
}

/** One step that leaves exactly these files. Unlike an edit, it can remove a file of the plugin. */
export const replaceFiles = (files: readonly ProfileFile[]): void => record(baseOf(undefined), files);

export const SOURCE_RUN = 'source';

export const typeInSource = (path: string, text: string): void =>
  editText((profile) => setText(profile, path, text), SOURCE_RUN);

export function endRun(key?: string): void {
  const { run } = useDocuments.getState();
  if (run && run.key === (key ?? run.key)) useDocuments.setState({ run: undefined });
}

export function cancelRun(key: string): void {
  const { run } = useDocuments.getState();
  if (run?.key === key) useDocuments.setState({ ...run.base, run: undefined });
}

function baseOf(key: string | undefined): Snapshot {
  const { run, profile, design, past, future } = useDocuments.getState();
  return run && run.key === key ? run.base : { profile, design, past, future };
}

/** As `edit`, for a caller that shows a refusal itself. */
export function tryEdit(change: Edit, key?: string): { refusal?: string; address?: string } {
  const base = baseOf(key);
  const outcome = attempt(() => {
    const result = change(base.design);
    const { profile, address } = 'address' in result ? result : { profile: result, address: undefined };
    return { files: ontoText(base, profile), address };
  });
  const isRefused = outcome instanceof Refusal;
  commit(base, isRefused ? base.profile.files : outcome.files, key);
  return isRefused ? { refusal: outcome.message } : { address: outcome.address };
}

/** The outcome of an edit, without making it. */
export function previewEdit(change: (profile: Profile) => Profile): Profile | Refusal {
  const base = baseOf(undefined);
  return attempt(() => readProfile(ontoText(base, change(base.design)), base.profile));
}

/** An edit is made on the design, whose stand-ins must never replace the malformed text that they stand for. */
function ontoText({ profile, design }: Snapshot, edited: Profile): readonly ProfileFile[] {
  if (profile === design) return edited.files;
  const standIns = profile.files.filter((file, at) => file !== design.files[at]);
  const blocked = changedPaths(design.files, edited.files).find((path) => findFile(standIns, path));
  if (blocked) throw new Refusal(`Repair ${blocked} first: it is malformed.`);
  return edited.files.map((file) => findFile(standIns, file.path) ?? file);
}

/** An edit may have been worked out before the plugin's files arrived, or on the profile alone. It never deletes one. */
export function keepingCode(before: readonly ProfileFile[], files: readonly ProfileFile[]): readonly ProfileFile[] {
  const dropped = changedPaths(pluginFiles(before), pluginFiles(files)).filter((path) => !findFile(files, path));
  return dropped.length === 0 ? files : [...files, ...dropped.map((path) => findFile(before, path)!)];
}

function commit(base: Snapshot, edited: readonly ProfileFile[], key?: string): void {
  record(base, keepingCode(base.profile.files, edited), key);
}

function record(base: Snapshot, files: readonly ProfileFile[], key?: string): void {
  const run = key === undefined ? undefined : { key, base };
  const changes = changesBetween(base.profile.files, files);
  if (changes.length === 0) return useDocuments.setState({ ...base, run });
  const past = [...base.past.slice(1 - MAX_STEPS), { changes, ...whereabouts(base.design) }];
  useDocuments.setState({ ...readFiles(files, useDocuments.getState()), past, future: [], run });
}

import { sameItems } from '../../../shared/basics/collections';
import { takingTurns } from '../../../shared/basics/turns';
import { changesBetween } from '../../../shared/edits/history';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { DraftSummary } from '../../../shared/host/contract';
import { TOKEN_PARAMETER } from '../../../shared/host/http';
import { host } from '../../host/host';
import { callOrTell } from '../../state/call-or-tell';
import { isDirty, useDocuments } from '../../state/documents';
import { notify } from '../../ui/notices';
import { withoutUntouchedCode } from './plugin-files';

// A draft is kept at the first pause in typing, and every so often if there is none.
const PAUSE_MS = 300;
const LONGEST_MS = 3000;

/** The draft of this page's unsaved work. Its lock tells other tabs that it is not theirs to restore. */
let draft: { id: string; release(): void; keptBase?: readonly ProfileFile[] } | undefined;
/** One copy at a time, so that none is applied to a later one's base. */
const inTurn = takingTurns();
let timer: number | undefined;
let dueAt: number | undefined;
let hasWarned = false;

/** A tab left over from an earlier run of the server holds its lock still, but can no longer save. So a lock names its run. */
const lockOf = (id: string): string => `${new URLSearchParams(location.search).get(TOKEN_PARAMETER)} ${id}`;

export function ownDraft(id: string): void {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  void navigator.locks.request(lockOf(id), () => released);
  draft = { id, release };
}

export async function dropDraft(): Promise<void> {
  clearTimeout(timer);
  dueAt = undefined;
  const old = draft;
  draft = undefined;
  if (!old) return;
  await host.call('dropDraft', { id: old.id });
  old.release();
}

async function keep(): Promise<void> {
  const state = useDocuments.getState();
  const { origin, saved, profile } = state;
  if (!origin || !isDirty(state)) return dropDraft();
  dueAt = undefined;
  if (!draft) ownDraft(crypto.randomUUID());
  const own = draft!;
  const { base, files } = withoutUntouchedCode(saved, profile.files);
  const result = await host.call('keepDraft', {
    id: own.id,
    name: origin.name,
    grant: origin.grant?.id,
    base: own.keptBase && sameItems(own.keptBase, base) ? undefined : base,
    changes: changesBetween(base, files),
  });
  own.keptBase = result.ok ? base : undefined;
  if (!result.ok && !hasWarned)
    notify(`Your edits would not survive a crash, so save them soon. ${result.message}`, 'error');
  hasWarned = !result.ok;
}

function keepSoon(): void {
  dueAt ??= performance.now() + LONGEST_MS;
  clearTimeout(timer);
  timer = window.setTimeout(() => void inTurn(keep), Math.min(PAUSE_MS, dueAt - performance.now()));
}

/** Keeps a draft for as long as something is unsaved. */
export function keepDrafts(): void {
  useDocuments.subscribe((state, previous) => {
    // The author has saved or discarded the old profile by now.
    if (state.session !== previous.session || (state.saved !== previous.saved && !isDirty(state))) void dropDraft();
    else if (state.profile !== previous.profile || state.saved !== previous.saved) keepSoon();
  });
}

/** Work that a crash or a closed tab left behind. */
export async function leftDrafts(): Promise<DraftSummary[]> {
  const drafts = (await callOrTell('listDrafts', {})) ?? [];
  const { held = [] } = drafts.length > 0 ? await navigator.locks.query() : {};
  return drafts.filter(({ id }) => !held.some(({ name }) => name === lockOf(id)));
}

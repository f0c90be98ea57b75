import { create } from 'zustand';
import { applyCodeChange, type CodeChange, type CodeEdit } from '../../../shared/code-edits/code-change';
import { catchUpCode, describeDrift, driftTo, editsOf, noDrift, type Drift } from '../../../shared/code-edits/drift';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { Profile } from '../../../shared/profile/model';
import { plural } from '../../../shared/text/words';
import { useDocuments, type Documents, type Step } from '../../state/documents';
import { editText, endRun } from '../../state/editing';
import { currentFacts, usePlugin } from '../../state/plugin';
import { afterNextFrame } from '../../state/scheduling';
import { notify } from '../../ui/notices';

// No field knows of the code. Each finished step is compared with the profile that the code last agreed with, so a
// change is noticed whichever form made it, several changes make one offer, and undoing one withdraws it.

export interface Offer {
  /** What has changed in the profile. */
  readonly changes: readonly string[];
  readonly change: CodeChange;
  readonly edits: readonly CodeEdit[];
  /** The texts that the edits and notes point into. */
  readonly files: readonly ProfileFile[];
  /** The edits are made, and only the notes remain. */
  readonly isApplied?: boolean;
}

export const useOffer = create<{ offer?: Offer }>(() => ({}));

/** What is being typed does not count yet. */
const finishedDesign = ({ run, design }: Documents): Profile => run?.base.design ?? design;

let drift = noDrift(finishedDesign(useDocuments.getState()));
/** The finished steps that `drift` has yet to take in. That waits until they have been drawn. */
let steps: { design: Profile; isOwnEdit: boolean }[] = [];
/** Undoing the edits brings their offer back. */
const answered = new WeakMap<Step, Drift>();

function refresh(): void {
  const { facts, files, isCurrent } = usePlugin.getState();
  for (const { design, isOwnEdit } of steps.splice(0))
    drift = facts.read.length + facts.unread.length > 0 ? driftTo(drift, design, isOwnEdit) : noDrift(design);
  if (!drift.successors) return useOffer.setState(({ offer }) => ({ offer: offer?.isApplied ? offer : undefined }));
  if (!isCurrent) return;
  const change = catchUpCode({ facts, files }, drift);
  if (change.files.length + change.notes.length === 0) return dismissOffer();
  useOffer.setState({ offer: { changes: describeDrift(drift), change, edits: editsOf(change), files } });
}

/** A click that ends the typing must land before the offer takes its room. */
async function refreshSoon(): Promise<void> {
  do await afterNextFrame();
  while (document.querySelector('main:active'));
  refresh();
}

export function dismissOffer(): void {
  steps = [];
  drift = noDrift(finishedDesign(useDocuments.getState()));
  useOffer.setState({ offer: undefined });
}

export async function applyOffer(): Promise<void> {
  const seen = useOffer.getState().offer;
  endRun();
  await currentFacts();
  refresh();
  const { offer } = useOffer.getState();
  if (!offer || offer.isApplied) return;
  if (JSON.stringify(offer.edits) !== JSON.stringify(seen?.edits))
    return notify('The edits have changed since. Look at them again.');
  const lastStep = useDocuments.getState().past.at(-1);
  editText((profile) => applyCodeChange(profile, offer.change));
  const step = useDocuments.getState().past.at(-1);
  if (!step || step === lastStep) return;
  answered.set(step, drift);
  dismissOffer();
  if (offer.change.notes.length > 0) return useOffer.setState({ offer: { ...offer, edits: [], isApplied: true } });
  notify(`Made ${plural(offer.edits.length, 'edit')} in ${plural(offer.change.files.length, 'file')} of the code.`);
}

useDocuments.subscribe((state, previous) => {
  if (state.session !== previous.session) return dismissOffer();
  const design = finishedDesign(state);
  if (design === finishedDesign(previous)) return;
  const undone = state.future.length > previous.future.length ? previous.past.at(-1) : undefined;
  const reopened = undone && answered.get(undone);
  if (reopened) {
    dismissOffer();
    drift = reopened;
  }
  steps.push({ design, isOwnEdit: state.reloads === previous.reloads });
  void refreshSoon();
});

usePlugin.subscribe(({ isCurrent }) => isCurrent && drift.successors && void refreshSoon());

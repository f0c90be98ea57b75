import { create } from 'zustand';
import { catchUpCode, editsOf } from '../../../shared/code-edits/catch-up';
import {
  applyCodeChange,
  codeChange,
  keyOfSpot,
  type CodeChange,
  type CodeEdit,
  type CodeNote,
  type KnownCode,
} from '../../../shared/code-edits/code-change';
import { describeDrift, type Drift } from '../../../shared/code-edits/drift';
import { logAgreement, logStep } from '../../../shared/code-edits/drift-log';
import { plural } from '../../../shared/text/words';
import { useDocuments } from '../../state/documents';
import { editText, endRun } from '../../state/editing';
import { finishedDesign, takeFinishedSteps, useFinishedSteps } from '../../state/finished-steps';
import { currentFacts, usePlugin, withCodeReader } from '../../state/plugin';
import { afterNextFrame } from '../../state/scheduling';
import { notify } from '../../ui/notices';

// No field knows of the code. Each finished step is compared with the profile that the code last agreed with, so a
// change is noticed whichever form made it, several changes make one offer, and undoing one withdraws it.

export interface Offer {
  /** What has changed in the profile. */
  readonly changes: readonly string[];
  /** With the texts that the edits and notes point into. */
  readonly code: KnownCode;
  readonly edits: readonly CodeEdit[];
  readonly notes: readonly CodeNote[];
  /** The notes whose edit the author wants too, by `keyOfSpot`. */
  readonly chosen: readonly string[];
  /** The edits are made, and only the notes remain. */
  readonly isApplied?: boolean;
}

export const useOffer = create<{ offer?: Offer }>(() => ({}));

let log = logAgreement(finishedDesign(useDocuments.getState()));
/** The latest search, and what it is for. */
let search: { drift: Drift; code: KnownCode; change: Promise<CodeChange> } | undefined;

export const chosenEdits = ({ edits, notes, chosen }: Offer): CodeEdit[] => [
  ...edits,
  ...notes.flatMap(({ text, ...note }) =>
    text !== undefined && chosen.includes(keyOfSpot(note)) ? { ...note, text } : [],
  ),
];

export function chooseEdit(note: CodeNote, isChosen: boolean): void {
  useOffer.setState(({ offer }) => {
    if (!offer) return {};
    const others = offer.chosen.filter((key) => key !== keyOfSpot(note));
    return { offer: { ...offer, chosen: isChosen ? [...others, keyOfSpot(note)] : others } };
  });
}

const hasWaitingSteps = (): boolean => useFinishedSteps.getState().steps.length > 0;

function takeInSteps(): void {
  const { facts } = usePlugin.getState();
  const hasCode = facts.read.length + facts.unread.length > 0;
  for (const { design, cause } of takeFinishedSteps()) {
    log = hasCode && cause !== 'opening' ? logStep(log, design, cause === 'own edit') : logAgreement(design);
    // Undoing the edits, or a further rename, outdates the notes that they left.
    if (log.drift.successors && useOffer.getState().offer?.isApplied) useOffer.setState({ offer: undefined });
  }
}

async function findChange(code: KnownCode, drift: Drift): Promise<CodeChange> {
  const unsearched = (reason: string): CodeChange => codeChange(code, [], [{ path: '../', start: 0, end: 0, reason }]);
  try {
    const change = await withCodeReader((reader) =>
      catchUpCode({ search: reader.search, read: async (files) => (await reader.read(files)).facts }, code, drift),
    );
    return change ?? unsearched('The code could not be read.');
  } catch (error) {
    return unsearched(`The code could not be searched. ${error instanceof Error ? error.message : String(error)}`);
  }
}

async function refresh(): Promise<void> {
  // The steps wait until the first reading has shown whether there is any code.
  if (usePlugin.getState().status === 'loading') return;
  takeInSteps();
  const { drift } = log;
  const { facts, files, isCurrent } = usePlugin.getState();
  if (!drift.successors) return useOffer.setState(({ offer }) => ({ offer: offer?.isApplied ? offer : undefined }));
  if (!isCurrent) return;
  if (search?.drift !== drift || search.code.facts !== facts) {
    const code = { facts, files };
    search = { drift, code, change: findChange(code, drift) };
  }
  const { code } = search;
  const change = await search.change;
  // A step or a reading meanwhile has asked for another offer.
  if (search?.code !== code || drift !== log.drift || hasWaitingSteps()) return;
  const { offer: last } = useOffer.getState();
  if (change.files.length + change.notes.length > 0) {
    const chosen = last?.code.facts === facts ? last.chosen : [];
    const offer = { changes: describeDrift(drift), code, edits: editsOf(change), notes: change.notes, chosen };
    useOffer.setState({ offer });
  } else if (useDocuments.getState().run) {
    // The code agrees for now, but is still being typed.
    useOffer.setState({ offer: undefined });
  } else dismissOffer();
}

/** A click that ends the typing must land before the offer takes its room. */
async function refreshSoon(): Promise<void> {
  do await afterNextFrame();
  while (document.querySelector('main:active'));
  await refresh();
}

export function dismissOffer(): void {
  takeInSteps();
  log = logAgreement(finishedDesign(useDocuments.getState()), log);
  search = undefined;
  useOffer.setState({ offer: undefined });
}

export async function applyOffer(): Promise<void> {
  const seen = useOffer.getState().offer;
  endRun();
  await currentFacts();
  await refresh();
  const { offer } = useOffer.getState();
  if (!offer || !seen || offer.isApplied) return;
  const edits = chosenEdits(offer);
  if (search?.code !== offer.code || hasWaitingSteps() || JSON.stringify(edits) !== JSON.stringify(chosenEdits(seen)))
    return notify('The edits have changed since. Look at them again.');
  const change = codeChange(offer.code, edits);
  const lastStep = useDocuments.getState().past.at(-1);
  editText((profile) => applyCodeChange(profile, change));
  if (useDocuments.getState().past.at(-1) === lastStep) return;
  dismissOffer();
  const notes = offer.notes.filter((note) => !offer.chosen.includes(keyOfSpot(note)));
  if (notes.length > 0)
    return useOffer.setState({ offer: { ...offer, edits: [], notes, chosen: [], isApplied: true } });
  notify(`Made ${plural(edits.length, 'edit')} in ${plural(change.files.length, 'file')} of the code.`);
}

useDocuments.subscribe(({ session }, previous) => {
  if (session === previous.session) return;
  search = undefined;
  useOffer.setState({ offer: undefined });
});

useFinishedSteps.subscribe(() => hasWaitingSteps() && void refreshSoon());

usePlugin.subscribe(({ isCurrent }) => isCurrent && (log.drift.successors || hasWaitingSteps()) && void refreshSoon());

// For the steps that were made before this module loaded.
void refreshSoon();

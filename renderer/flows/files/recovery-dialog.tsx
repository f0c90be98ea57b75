import { shownPath } from '../../../shared/files/plugin-file';
import { readProfile } from '../../../shared/profile/read-profile';
import { listOf } from '../../../shared/text/words';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { editText } from '../../state/editing';
import { goToStart } from '../../state/navigation';
import { ask } from '../../ui/dialog';
import { leftDrafts, ownDraft } from './drafts';
import { mayDiscard, showProfile } from './file-actions';

/** Offers each piece of left-over work in turn, until one is restored. Cancel keeps it for the next start. */
export async function offerDrafts(): Promise<void> {
  for (const { id, name, path, keptAt, changed } of await leftDrafts()) {
    const details = (
      <>
        <p>
          The designer stopped on {new Date(keptAt).toLocaleString()} with unsaved changes to{' '}
          {listOf(changed.map(shownPath))}. Restoring writes nothing until you save.
        </p>
        <p className="muted">{path ? <code>{path}</code> : 'This profile was never saved.'}</p>
      </>
    );
    const answer = await ask(`Restore your work on ${name}?`, details, 'Discard it', 'Restore');
    if (answer === 'Discard it') await callOrTell('dropDraft', { id });
    if (answer === 'Restore' && (await mayDiscard())) return restore(id);
  }
}

async function restore(id: string): Promise<void> {
  const draft = await callOrTell('restoreDraft', { id });
  if (!draft) return;
  showProfile({ name: draft.name, grant: draft.grant }, draft.base);
  ownDraft(id);
  editText((profile) => readProfile(draft.files, profile));
  goToStart(useDocuments.getState().profile);
}

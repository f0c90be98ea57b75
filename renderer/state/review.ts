// Bulk edits, which show their diff before they apply. This store holds the question, and the app draws the dialog.

import { create } from 'zustand';
import { Refusal } from '../../shared/edits/apply';
import { changedPaths } from '../../shared/edits/history';
import type { ProfileFile } from '../../shared/files/profile-file';
import type { Profile } from '../../shared/profile/model';
import { notify } from '../ui/notices';
import { useDocuments } from './documents';
import { editText, keepingCode, previewEdit } from './editing';

export interface Review {
  readonly title: string;
  readonly note?: string;
  readonly before: readonly ProfileFile[];
  readonly after: readonly ProfileFile[];
  answer(isAccepted: boolean): void;
}

export const useReview = create<{ review?: Review }>(() => ({}));

/**
 * Shows how `after` differs from the present files, and makes it one undo step if the author agrees. `after` must have
 * been worked out from the files as they are at this call. Resolves to whether it was applied.
 */
export async function editAfterReview(title: string, after: Profile, note?: string): Promise<boolean> {
  const { session, profile } = useDocuments.getState();
  const before = profile.files;
  const files = keepingCode(before, after.files);
  if (changedPaths(before, files).length === 0) {
    notify('There is nothing to change.');
    return false;
  }
  // A second click can come before the first one's dialog is drawn.
  if (useReview.getState().review) return false;

  const isAccepted = await new Promise<boolean>((answer) =>
    useReview.setState({ review: { title, note, before, after: files, answer } }),
  );
  useReview.setState({ review: undefined });
  if (!isAccepted) return false;

  const now = useDocuments.getState();
  if (now.session !== session || changedPaths(before, now.profile.files).length > 0) {
    notify('Nothing was applied, because the files changed while you were reviewing. Try again.', 'error');
    return false;
  }
  editText(() => after);
  return true;
}

/** As `editAfterReview`, for an edit of the forms, which may be refused. */
export async function reviewEdit(
  title: string,
  change: (profile: Profile) => Profile,
  note?: string,
): Promise<boolean> {
  const after = previewEdit(change);
  if (!(after instanceof Refusal)) return editAfterReview(title, after, note);
  notify(after.message, 'error');
  return false;
}

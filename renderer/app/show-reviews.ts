import { useReview } from '../state/review';
import { later } from '../ui/later';

const DIALOG = later(async () => (await import('../parts/changes/review-dialog')).askToApply);

/** Opens the dialog for each bulk edit that asks to be reviewed. */
export function showReviews(): () => void {
  return useReview.subscribe(({ review }) => {
    if (review) void DIALOG.load().then(async () => review.answer((await DIALOG.value?.(review)) ?? false));
  });
}

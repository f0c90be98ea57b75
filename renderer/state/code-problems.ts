import type { Problem } from '../../shared/checks/findings/problem';
import { findFile } from '../../shared/files/positions';
import type { ProfileFile } from '../../shared/files/profile-file';
import { findItem } from '../../shared/profile/items';
import type { Profile } from '../../shared/profile/model';
import { differenceOf, type TextEdit } from '../../shared/text/text-edit';

/**
 * The code's problems as they stand until it is checked again, so that the list does not flicker while the author
 * types. Each moves with its text and item, or goes if those were touched. None keeps a fix, which would be stale.
 */
export function carryOver(problems: readonly Problem[], profile: Profile): Problem[] {
  const moves = new Map<ProfileFile, { file?: ProfileFile; edit?: TextEdit }>();
  return problems.flatMap((problem) => {
    const old = problem.file;
    if (!moves.has(old)) {
      const file = findFile(profile.files, old.path);
      moves.set(old, { file, edit: file && file.text !== old.text ? differenceOf(old.text, file.text) : undefined });
    }
    const { file, edit } = moves.get(old)!;
    const item = problem.item && findItem(profile, problem.item.address);
    const isTouched = edit && edit.start < problem.end && edit.end > problem.start;
    if (!file || isTouched || item?.kind !== problem.item?.kind || idOf(item) !== idOf(problem.item)) return [];
    const shift = edit && edit.end <= problem.start ? file.text.length - old.text.length : 0;
    return { ...problem, file, item, start: problem.start + shift, end: problem.end + shift, fixes: [] };
  });
}

const idOf = (item: Problem['item']): string | undefined => (item && 'id' in item ? item.id : undefined);

// The gate that every fix passes before it is offered or applied. A fix is a pure function, so it is tried on a copy,
// the copy is checked, and the two states are compared. Say that a fix adds a status with an index editor whose values
// have no names: the copy has a new `index-unnamed` warning, so the fix is not offered.

import { changedPaths } from '../../edits/history';
import { shownPath } from '../../files/plugin-file';
import { findFile } from '../../files/positions';
import { mergeConflictsIn } from '../findings/merge-conflicts';
import type { Problem } from '../findings/problem';
import type { CheckedPlugin, ChosenFix } from './checked-plugin';
import { deletionsBetween } from './deletions';
import { compareProblems, isUncovered } from './problem-changes';
import { firstSideEffect } from './side-effects';

/** What a fix must do. Keeping the author's text is the fifth; a fix that does not is marked by `deleted`. */
type Law = 'fixes-its-problem' | 'code-starts' | 'leaves-other-nodes' | 'changes-what-it-reports';

export interface Rejection {
  readonly ok: false;
  readonly law: Law;
  /** Goes on from “The fix was not made, because”. */
  readonly reason: string;
}

export interface Approval {
  readonly ok: true;
  readonly after: CheckedPlugin;
  /** The problems that it was meant for, and any others that went with them. */
  readonly resolved: readonly Problem[];
  /** What the author wrote that is gone. Such a fix says so, and is never applied in bulk. */
  readonly deleted: readonly string[];
}

export type Verdict = Approval | Rejection;

export const reject = (law: Law, reason: string): Rejection => ({ ok: false, law, reason });

const STARTUP_RULES = ['code-syntax', 'code-name-undefined'];

/** Judges the outcome of one fix, or of several that were applied together. */
export function judge(before: CheckedPlugin, after: CheckedPlugin, chosen: readonly ChosenFix[]): Verdict {
  const conflicted = changedPaths(before.profile.files, after.profile.files).find((path) => {
    const file = findFile(before.profile.files, path);
    return file && mergeConflictsIn(file).length > 0;
  });
  if (conflicted) return reject('changes-what-it-reports', `${conflicted} holds a merge conflict.`);

  const targets = chosen.map(({ problem }) => problem);
  const { remaining, alsoResolved, added } = compareProblems(before.problems, after.problems, targets);
  const resolved = [...targets, ...alsoResolved];
  const fatal = added.find(({ rule }) => STARTUP_RULES.includes(rule));
  if (fatal) return reject('code-starts', `it would break the code: ${fatal.message}`);
  // A file that is only thought to be imported raises no problem, but it is no longer read.
  const unread = after.facts.unread.find(({ path }) => !before.facts.unread.some((old) => old.path === path));
  if (unread) return reject('code-starts', `it would break ${shownPath(unread.path)}. ${unread.reason}`);
  if (remaining.length > 0) return reject('fixes-its-problem', 'the problem would remain.');
  const uncovers = chosen.every(({ fix }) => fix.uncovers);
  const caused = added.find((problem) => !isUncovered(problem, before.profile, uncovers));
  if (caused) return reject('fixes-its-problem', `it would cause another problem: ${caused.message}`);

  const effect = firstSideEffect(before, after, chosen, resolved);
  if (effect) {
    const law = effect.isInOtherNode ? 'leaves-other-nodes' : 'changes-what-it-reports';
    return reject(law, `it would also change ${effect.subject}.`);
  }
  return { ok: true, after, resolved, deleted: deletionsBetween(before.profile, after.profile) };
}

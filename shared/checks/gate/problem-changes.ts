import { groupBy, memoize } from '../../basics/collections';
import { findFile } from '../../files/positions';
import type { ProfileFile } from '../../files/profile-file';
import type { Profile } from '../../profile/model';
import { lineEdits } from '../../text/merge-texts';
import { differenceOf, type Span } from '../../text/text-edit';
import { problemKey, type Problem } from '../findings/problem';

interface ProblemChanges {
  /** The targets that are still there. */
  readonly remaining: readonly Problem[];
  /** The other problems that are gone. */
  readonly alsoResolved: readonly Problem[];
  readonly added: readonly Problem[];
}

/** Pairs each of `problems` with one of `others` that has its key, and returns those left over on both sides. */
function unpaired(
  problems: readonly Problem[],
  others: readonly Problem[],
  keyOf: (problem: Problem) => string,
): [Problem[], Problem[]] {
  const waiting = groupBy(others, keyOf);
  return [problems.filter((problem) => !waiting.get(keyOf(problem))?.pop()), [...waiting.values()].flat()];
}

export function compareProblems(
  before: readonly Problem[],
  after: readonly Problem[],
  targets: readonly Problem[],
): ProblemChanges {
  const wanted = unmerged(targets);
  const [bystanders] = unpaired(unmerged(before), wanted, problemKey);
  const [gone, unexplained] = unpaired(bystanders, unmerged(after), problemKey);
  const [fixed, fresh] = unpaired(wanted, unexplained, problemKey);
  // A message changes when the fix gives a label or an id to something that it names.
  const [alsoResolved, added] = unpaired(gone, fresh, ({ rule, file }) => `${rule} ${file.path}`);
  const isFixed = new Set(fixed);
  return { remaining: wanted.filter((target) => !isFixed.has(target)), alsoResolved, added };
}

/** A problem that stands for several is compared as each of them. */
export const unmerged = (problems: readonly Problem[]): Problem[] =>
  problems.flatMap((problem) => problem.merged?.map((part) => ({ ...problem, ...part, fixes: [] })) ?? problem);

/** What a fix may leave behind, since it must not delete what it has made unnecessary. */
const LEFTOVER_RULES = ['editor-unused', 'nls-unused'];

/** The rules that keep quiet while a profile has no NLS file. */
const LABEL_RULES = ['label-missing', 'format-missing', 'index-unnamed'];

/** True for a new problem that is the author's own, and was only out of sight. `uncovers` is as in `Fix`. */
export function isUncovered(problem: Problem, before: Profile, uncovers: boolean): boolean {
  // That hint is about the profile as a whole, and today's usual keys and units raise it.
  if (problem.rule === 'old-firmware') return true;
  if (problem.rule === 'check-failed') return false;
  if (problem.rule === 'xml-malformed')
    return before.xmlFiles.some(({ file, document }) => file.path === problem.file.path && document.fault);
  const wasQuiet = before.tables.length === 0 && LABEL_RULES.includes(problem.rule);
  return (uncovers || wasQuiet || LEFTOVER_RULES.includes(problem.rule)) && !standsInNewText(problem, before);
}

function standsInNewText({ file, start }: Problem, before: Profile): boolean {
  return insertionsSince(before)(file).some((inserted) => inserted.start <= start && start < inserted.end);
}

/** The passages of a file that were inserted, and that replace nothing. */
const insertionsSince = memoize((before: Profile) =>
  memoize(({ path, text }: ProfileFile): Span[] =>
    // From the new text to the old, so that the offsets are the new text's and an insertion shows as a deletion.
    lineEdits(text, findFile(before.files, path)?.text ?? '').flatMap((lines) => {
      const inner = differenceOf(text.slice(lines.start, lines.end), lines.text);
      return inner.text === '' ? { start: lines.start + inner.start, end: lines.start + inner.end } : [];
    }),
  ),
);

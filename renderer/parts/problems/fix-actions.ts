import { unique } from '../../../shared/basics/collections';
import { takingTurns } from '../../../shared/basics/turns';
import { sureFixOf, type FixChoice } from '../../../shared/checks/apply-fixes';
import { problemKey, type Fix, type Problem } from '../../../shared/checks/findings/problem';
import { subjectOf } from '../../../shared/checks/problem-subject';
import { silencingFix } from '../../../shared/checks/silence';
import { shownPath } from '../../../shared/files/plugin-file';
import type { Profile } from '../../../shared/profile/model';
import { lineOfSpot } from '../../../shared/source/code-lines';
import { listOf, plural } from '../../../shared/text/words';
import { showInCode, showInForm } from '../../state/code-places';
import { useDocuments } from '../../state/documents';
import { editText } from '../../state/editing';
import { go, showSource, useNavigation } from '../../state/navigation';
import { currentFacts } from '../../state/plugin';
import { currentProblems, useProblems } from '../../state/problems';
import { editAfterReview } from '../../state/review';
import type { MenuAction } from '../../ui/menu-button';
import { clearNotices, notify } from '../../ui/notices';
import { loadTrials, type OfferedFix } from './offered-fixes';

/** Trying a fix takes a moment, in which the author may choose the next. */
const fixQueue = takingTurns();

function runFix(problem: Problem, fix: Fix): void {
  if ('run' in fix) return fix.run();
  const { session } = useDocuments.getState();
  const hasTwin = twinsOf(problem, useProblems.getState().problems).length > 1;
  void fixQueue(async () => {
    const { tryFix } = await loadTrials();
    await currentFacts();
    // A fix belongs to the text that it was found in. After another edit, its problem has to be found again.
    const problems = currentProblems();
    const found = problems.includes(problem) ? problem : hasTwin ? undefined : twinsOf(problem, problems)[0];
    const foundFix = found && [...found.fixes, silencingFix(found)].find((each) => each?.title === fix.title);
    if (!foundFix || session !== useDocuments.getState().session) return;
    const verdict = await tryFix(useProblems.getState().profile, { problem: found, fix: foundFix });
    if (!verdict) notify(CHANGED_MEANWHILE, 'error');
    else if (!verdict.ok) notify(`The fix was not made, because ${verdict.reason}`, 'error');
    else editText(() => verdict.after.profile);
  });
}

function twinsOf(problem: Problem, problems: readonly Problem[]): Problem[] {
  const key = problemKey(problem);
  return problems.filter((other) => other.rule === problem.rule && problemKey(other) === key);
}

const CHANGED_MEANWHILE = 'Nothing was fixed, because the files changed meanwhile. Try again.';

/** Shows what the chosen fixes of a rule's problems change, and makes them one undo step if the author agrees. */
export async function fixAllOf(rule: string, choose: FixChoice = sureFixOf): Promise<void> {
  // A rule may give both warnings and hints, and hidden hints are not the author's choice.
  const severities = new Set(currentProblems().flatMap((problem) => (problem.rule === rule ? problem.severity : [])));
  const chooseShown: FixChoice = (problem) =>
    problem.rule === rule && severities.has(problem.severity) ? choose(problem) : undefined;
  const wanted = currentProblems().filter(chooseShown);
  if (wanted.some(({ code }) => code)) notify('Trying each fix on the code…');
  const outcome = await (await loadTrials()).tryFixingAll(useDocuments.getState().profile, chooseShown);
  clearNotices();
  if (!outcome) return notify(CHANGED_MEANWHILE, 'error');
  const leftOut = describeLeftOut(outcome.after.profile, outcome.after.problems.filter(chooseShown));
  if (outcome.fixed.length === 0) return notify(leftOut ?? 'There is nothing to fix.');
  const count = plural(outcome.fixed.length, 'problem');
  if (await editAfterReview(`Fix ${count}`, outcome.after.profile, leftOut)) notify(`Fixed ${count}.`);
}

function describeLeftOut(profile: Profile, left: readonly Problem[]): string | undefined {
  if (left.length === 0) return undefined;
  const { language } = useNavigation.getState();
  const subjects = unique(left.map((problem) => subjectOf(profile, problem, language) ?? shownPath(problem.file.path)));
  return `${plural(left.length, 'fix', 'fixes')} would delete something of yours or cause another problem, and ${left.length === 1 ? 'is' : 'are'} left out: ${listOf(subjects)}.`;
}

export const fixAction = (problem: Problem, { fix, deleted }: OfferedFix): MenuAction => ({
  text: fix.title,
  detail: deleted.length > 0 ? `Deletes ${listOf(deleted, 2)}` : undefined,
  run: () => runFix(problem, fix),
});

/** Everything that can be done about a problem, the same in the panel, on a field and in the source. */
export function fixActions(problem: Problem, offered: readonly OfferedFix[]): MenuAction[] {
  const isSure = offered.some(({ fix, deleted }) => fix === sureFixOf(problem) && deleted.length === 0);
  const alike = useProblems.getState().problems.filter((other) => other.rule === problem.rule && sureFixOf(other));
  const silencing = silencingFix(problem);
  return [
    ...offered.map((each) => fixAction(problem, each)),
    ...(isSure && alike.length > 1
      ? [{ text: `Fix all ${alike.length} of this kind`, run: () => void fixAllOf(problem.rule) }]
      : []),
    ...(silencing ? [fixAction(problem, { fix: silencing, deleted: [] })] : []),
  ];
}

function showInSource(problem: Problem): void {
  const { file, start, end, item } = problem;
  const isInItsFile = useNavigation.getState().place.target === file.path;
  if (problem.code && !isInItsFile) showInCode({ path: file.path, start, end }, item);
  else showSource(file.path, problem);
}

/** A problem of the code has two ends, and either may be the one to mend. */
export function waysTo(problem: Problem): MenuAction[] {
  const { file, start, end, item, field, code } = problem;
  const { place } = lineOfSpot([file], { path: file.path, start, end });
  return [
    { text: code ? 'Show in the code' : 'Show the source', detail: place, run: () => showInSource(problem) },
    ...(code && item ? [{ text: 'Show in the form', run: () => showInForm(item.address, field ?? 'id') }] : []),
  ];
}

/** Goes to the field that a problem is about, or to its text where no form shows it. */
export function showProblem(problem: Problem): void {
  const { item, field, key } = problem;
  const { view, place } = useNavigation.getState();
  const { design, profile } = useDocuments.getState();
  if (problem.code || view === 'source' || place.screen === 'file' || design !== profile) showInSource(problem);
  else if (item && field === 'format') go({ screen: 'formats', target: item.address });
  else if (item && field) showInForm(item.address, field);
  else if (key !== undefined) go({ screen: 'labels', target: key });
  else showInSource(problem);
}

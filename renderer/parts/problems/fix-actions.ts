import { applyFix, fixAll, fixNext, sureFixOf, type FixChoice } from '../../../shared/checks/apply-fixes';
import type { Fix, Problem } from '../../../shared/checks/findings/problem';
import { silencingFix } from '../../../shared/checks/silence';
import { lineOfSpot } from '../../../shared/source/code-lines';
import { plural } from '../../../shared/text/words';
import { showInCode, showInForm } from '../../state/code-places';
import { useDocuments } from '../../state/documents';
import { editText, endRun } from '../../state/editing';
import { go, showSource, useNavigation } from '../../state/navigation';
import { currentFacts, usePlugin } from '../../state/plugin';
import { currentProblems, useProblems } from '../../state/problems';
import type { MenuAction } from '../../ui/menu-button';
import { notify } from '../../ui/notices';

export function runFix(problem: Problem, fix: Fix): void {
  if ('run' in fix) return fix.run();
  // A fix belongs to the text that it was found in, and the list trails typing by a moment.
  if (currentProblems().includes(problem)) editText((profile) => applyFix(profile, problem, fix));
}

const FIXING_RUN = 'fix-all';

/** The code is read again after each fix, and a run keeps them one undo step. Any other edit meanwhile ends it. */
async function fixAllInCode(ruleId: string, choose: FixChoice | undefined, most: number): Promise<void> {
  const { session } = useDocuments.getState();
  for (let made = 0; ; made++) {
    await currentFacts();
    const { profile, run, session: now } = useDocuments.getState();
    const rule = usePlugin.getState().rules.find(({ id }) => id === ruleId);
    const mayGoOn = made < most && now === session && (made === 0 || run?.key === FIXING_RUN);
    const edited = mayGoOn && rule && fixNext(profile, rule, choose);
    if (!edited) return endRun(FIXING_RUN);
    editText(() => edited, FIXING_RUN);
  }
}

export async function fixAllOf(rule: string, choose?: FixChoice): Promise<void> {
  const count = (): number => currentProblems().filter((problem) => problem.rule === rule).length;
  const before = count();
  if (usePlugin.getState().rules.some(({ id }) => id === rule)) await fixAllInCode(rule, choose, before);
  else editText((profile) => fixAll(profile, rule, choose));
  const left = count();
  notify(`Fixed ${plural(before - left, 'problem')}.${left > 0 ? ` The profile has ${left} more of this kind.` : ''}`);
}

/** Everything that can be done about a problem, the same in the panel, on a field and in the source. */
export function fixActions(problem: Problem): MenuAction[] {
  const toAction = (fix: Fix): MenuAction => ({ text: fix.title, run: () => runFix(problem, fix) });
  const alike = useProblems.getState().problems.filter((other) => other.rule === problem.rule && sureFixOf(other));
  const silencing = silencingFix(problem);
  return [
    ...problem.fixes.map(toAction),
    ...(alike.length > 1
      ? [{ text: `Fix all ${alike.length} of this kind`, run: () => void fixAllOf(problem.rule) }]
      : []),
    ...(silencing ? [toAction(silencing)] : []),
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

import { summarizeRanges } from '../../../shared/editors/format-value';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { attempt, Refusal } from '../../../shared/edits/apply';
import { convertEditor } from '../../../shared/edits/convert-editor';
import type { DifferenceQuestion, FamilyOptions } from '../../../shared/edits/variant-editor';
import { nameOf } from '../../../shared/labels/labels';
import type { Profile } from '../../../shared/profile/model';
import { useDocuments } from '../../state/documents';
import { edit } from '../../state/editing';
import { readNow } from '../../state/reading';
import { editAfterReview } from '../../state/review';
import { ask } from '../../ui/dialog';
import { notify } from '../../ui/notices';

type FamilyEdit = (profile: Profile, decide: FamilyOptions['decide']) => Profile;

/**
 * Makes an edit of several variants as one undo step. It first asks about each value that may be a temperature or a
 * difference. With a `reviewTitle`, it also shows the diff first.
 */
export async function editFamily(change: FamilyEdit, reviewTitle?: string): Promise<void> {
  const answers = new Map<string, boolean>();
  for (;;) {
    const { profile, design } = useDocuments.getState();
    const questions: DifferenceQuestion[] = [];
    const after = attempt(() =>
      change(design, (question) => {
        const answer = answers.get(question.user.address);
        if (answer === undefined) questions.push(question);
        return answer ?? question.conversion.isDifference;
      }),
    );
    if (after instanceof Refusal) return notify(after.message, 'error');
    const [question] = questions;
    if (!question) {
      // While a file is malformed, only `edit` keeps its last sound version from replacing its text.
      if (reviewTitle && profile === design) await editAfterReview(reviewTitle, after);
      else edit(() => after);
      return;
    }
    const answer = await askIfDifference(question);
    if (answer === undefined) return;
    answers.set(question.user.address, answer);
  }
}

async function askIfDifference({ user, editor, conversion }: DifferenceQuestion): Promise<boolean | undefined> {
  const { design, table } = readNow();
  const describe = (profile: Profile, id: string): string => summarizeRanges(table, resolveEditor(profile, id).ranges);
  const converted = (isDifference: boolean): string =>
    describe(...convertEditor(design, editor, { ...conversion, isDifference }));
  const name = nameOf(table, user.kind === 'parameter' && !user.id ? user.command : user);
  // The guess goes last, where Enter takes it.
  const answers = conversion.isDifference ? ['Temperature', 'Difference'] : ['Difference', 'Temperature'];
  const answer = await ask(
    `Is “${name}” a temperature or a difference?`,
    <>
      <p>
        As a temperature, {describe(design, editor)} becomes <b>{converted(false)}</b>.
      </p>
      <p>
        As a difference, such as a rise or an offset, it becomes <b>{converted(true)}</b>.
      </p>
    </>,
    ...answers,
  );
  return answer === undefined ? undefined : answer === 'Difference';
}

import type { Review } from '../../state/review';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';
import { FileDiffs } from './file-diffs';

/** Shows a bulk edit's diff, and resolves to whether the author wants it. */
export async function askToApply({ title, note, before, after }: Review): Promise<boolean> {
  const answer = await showDialog<true>((done) => (
    <Dialog
      title={title}
      width={1080}
      onCancel={() => done()}
      onSubmit={() => done(true)}
      actions={<CancelOr submit="Apply" autoFocus onCancel={() => done()} />}
    >
      {note && <p className="muted">{note}</p>}
      <FileDiffs names={['Now', 'After']} before={before} after={after} />
    </Dialog>
  ));
  return answer === true;
}

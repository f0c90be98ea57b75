import type { OutsideChange } from '../../../shared/edits/merge-outside';
import { shownPath } from '../../../shared/files/plugin-file';
import { TextDiff } from '../../parts/monaco/text-diff';
import { Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';

export type Side = 'mine' | 'theirs' | 'both';

/** The dialog opens by itself, perhaps in the middle of typing, so no key but Tab reaches its answers. */
export function askWhichVersion({ path, mine, theirs, both }: OutsideChange): Promise<Side | undefined> {
  return showDialog<Side>((done) => (
    <Dialog
      title={`${shownPath(path)} was ${theirs ? 'changed' : 'removed'} on disk, and edited here`}
      width={960}
      onCancel={() => done()}
      actions={
        <>
          <button type="button" className="button aside" onClick={() => done()}>
            Decide when I save
          </button>
          <button type="button" className="button" onClick={() => done('theirs')}>
            Take the disk’s
          </button>
          <button type="button" className="button" onClick={() => done('mine')}>
            Keep mine
          </button>
          {both && (
            <button type="button" className="button primary" onClick={() => done('both')}>
              Keep both
            </button>
          )}
        </>
      }
    >
      <p className="muted" tabIndex={-1} data-starts-focus>
        {both && 'The changes are on different lines, so you can keep both. '}
        Keeping yours replaces the disk’s at the next save. If you take the disk’s, Undo brings yours back.
      </p>
      <TextDiff
        path={path}
        before={{ name: 'On disk', text: theirs?.text }}
        after={{ name: 'Mine', text: mine?.text }}
      />
    </Dialog>
  ));
}

import { useState, type ReactElement } from 'react';
import { decodeEditorId } from '../../../shared/editors/encoded-id';
import { summarizeRanges } from '../../../shared/editors/format-value';
import { encodedIdsInUse, resolveEditor } from '../../../shared/editors/resolve-editor';
import { setEditorOfAll } from '../../../shared/edits/edit-family';
import { distinctPathOf } from '../../../shared/labels/distinct-names';
import type { EditorUser } from '../../../shared/profile/model';
import { readNow } from '../../state/reading';
import { Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';
import { filterOptions, SearchList, type Option } from '../../ui/search-list';
import { Segmented } from '../../ui/segmented';
import { editFamily } from './family-edit';

interface EditorDialogProps {
  user: EditorUser;
  /** Its counterparts in the other columns. */
  others: readonly EditorUser[];
  close(): void;
}

export function showEditorDialog(user: EditorUser, others: readonly EditorUser[]): void {
  void showDialog((done) => <EditorDialog user={user} others={others} close={() => done()} />);
}

function EditorDialog({ user, others, close }: EditorDialogProps): ReactElement {
  const [reach, setReach] = useState<'all' | 'one'>('all');
  const { design, table } = readNow();
  const choose = (id: string): void => {
    const reached = reach === 'all' ? others : [];
    // Two cells are taken in at a glance, and Undo takes them back.
    const reviewTitle = reached.length > 1 ? `Use ${id} in all ${reached.length + 1}, each in its units` : undefined;
    void editFamily((profile, decide) => setEditorOfAll(profile, user, id, reached, { decide }), reviewTitle);
  };
  const options = (query: string): Option[] => {
    const typed = decodeEditorId(query).ok ? [query] : [];
    const ids = new Set([...typed, ...design.editors.map(({ id }) => id), ...encodedIdsInUse(design)]);
    const all = [...ids].map((id) => ({
      text: id,
      mono: true,
      current: id === user.editor,
      detail: summarizeRanges(table, resolveEditor(design, id).ranges),
      choose: () => choose(id),
    }));
    return filterOptions(all, query);
  };
  return (
    <Dialog
      title={`Editor of ${distinctPathOf(design, table, user)}`}
      width={420}
      onCancel={close}
      actions={
        <button type="button" className="button" onClick={close}>
          Cancel
        </button>
      }
    >
      {others.length > 0 && (
        <div>
          <Segmented
            label="Change it for"
            value={reach}
            onChange={setReach}
            options={[
              ['all', `All ${others.length + 1}, each in its units`],
              ['one', `Only ${user.node.id}`],
            ]}
          />
        </div>
      )}
      <SearchList placeholder="Search the editors, or type an encoded id" options={options} onDone={close} />
    </Dialog>
  );
}

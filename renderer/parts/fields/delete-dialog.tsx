import { useState, type ReactElement } from 'react';
import { deleteItems, dependentsOf, keysLeftOver } from '../../../shared/edits/delete-item';
import { describeItem, type Named } from '../../../shared/edits/rename';
import { distinctPathOf } from '../../../shared/labels/distinct-names';
import type { EditorUser } from '../../../shared/profile/model';
import { plural } from '../../../shared/text/words';
import { useDocuments } from '../../state/documents';
import { useTable } from '../../state/navigation';
import { usePlugin } from '../../state/plugin';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Checkbox } from '../../ui/layout';
import { ITEM_CODE } from './item-code';

interface Choice {
  withLabels: boolean;
}

/** Asks only where something depends on the item, or labels would be left over. Undefined when cancelled. */
export async function confirmDelete(...items: Named[]): Promise<Choice | undefined> {
  const { design } = useDocuments.getState();
  const goesToo = (user: EditorUser): boolean =>
    items.includes(user) || (user.kind === 'parameter' && items.includes(user.command));
  const dependents = items.flatMap((item) => dependentsOf(design, item)).filter((user) => !goesToo(user));
  const keys = keysLeftOver(design, deleteItems(design, items));
  const hasCode = usePlugin.getState().facts.classes.length > 0;
  const code = hasCode ? await ITEM_CODE.load().then(() => ITEM_CODE.value?.dependentCode(items)) : undefined;
  if (!code && dependents.length + keys.length === 0) return { withLabels: false };
  return showDialog<Choice>((done) => (
    <DeleteDialog items={items} dependents={dependents} keys={keys} code={code} done={done} />
  ));
}

interface DeleteDialogProps {
  items: readonly Named[];
  dependents: readonly EditorUser[];
  keys: readonly string[];
  /** The plugin's code that relies on them. */
  code?: ReactElement;
  done: Done<Choice>;
}

function DeleteDialog({ items, dependents, keys, code, done }: DeleteDialogProps): ReactElement {
  const item = items[0]!;
  const table = useTable();
  const [withLabels, setWithLabels] = useState(true);
  return (
    <Dialog
      title={`Delete ${items.length > 1 ? plural(items.length, 'row') : describeItem(item)}?`}
      width={code && 640}
      onCancel={() => done()}
      onSubmit={() => done({ withLabels })}
      actions={<CancelOr submit="Delete" autoFocus onCancel={() => done()} />}
    >
      {dependents.length > 0 && (
        <>
          <p>
            {item.kind === 'editor'
              ? 'These use it, and will have no editor:'
              : `These start from ${items.length > 1 ? 'one of them' : 'it'}, and will start from no status:`}
          </p>
          <ul className="card short-list" aria-label="What depends on it" tabIndex={0}>
            {dependents.map((user) => (
              <li key={user.address}>{distinctPathOf(useDocuments.getState().design, table, user)}</li>
            ))}
          </ul>
        </>
      )}
      {code}
      {keys.length > 0 && (
        <>
          <Checkbox checked={withLabels} onChange={setWithLabels}>
            Also remove {plural(keys.length, 'label')} that nothing else uses, in every language
          </Checkbox>
          <ul className="card short-list" aria-label="Labels left over" tabIndex={0}>
            {keys.map((key) => (
              <li key={key} className="clip">
                <code>{key}</code> <span className="muted">{table?.byKey.get(key)?.value}</span>
              </li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}

import { deleteItems } from '../../../shared/edits/delete-item';
import { copyPart, removeParts } from '../../../shared/edits/edit-family';
import { usersInPart, type Cell, type Part, type Row } from '../../../shared/family/family-table';
import type { NodeDef } from '../../../shared/profile/model';
import { confirmDelete } from '../../parts/fields/delete-dialog';
import { edit } from '../../state/editing';
import { follow, showItem } from '../../state/navigation';
import { usePlugin } from '../../state/plugin';
import type { MenuAction } from '../../ui/menu-button';
import { showEditorDialog } from './editor-dialog';
import { editFamily } from './family-edit';

const partsIn = ({ cells }: Row): Part[] => cells.flatMap(({ part }) => part ?? []);

/** Undo brings a part back, but only the question shows which of the plugin's code relies on it. */
async function removeAsking(parts: readonly Part[]): Promise<void> {
  const choice = usePlugin.getState().facts.classes.length > 0 ? await confirmDelete(...parts) : { withLabels: true };
  if (choice) edit((profile) => (choice.withLabels ? removeParts : deleteItems)(profile, parts));
}

/** What can be done at one cell. Each action is one undo step. */
export function cellActions(row: Row, { node, part, mark }: Cell): MenuAction[] {
  const parts = partsIn(row);
  const lacking = row.cells.filter((cell) => !cell.part).map((cell) => cell.node);
  const members = row.cells.map((cell) => cell.node);
  const copy = (text: string, source: Part, nodes: readonly NodeDef[], reviewTitle?: string): MenuAction => ({
    text,
    detail: source === part ? undefined : `as in ${source.node.id}`,
    run: () => void editFamily((profile, decide) => copyPart(profile, source, nodes, { members, decide }), reviewTitle),
  });
  const remove = (text: string, removed: readonly Part[]): MenuAction => ({
    text,
    run: () => void removeAsking(removed),
  });
  if (!part) {
    const addToAll = lacking.length > 1 ? [copy(`Add to all ${lacking.length} that lack it`, row.usual, lacking)] : [];
    return [copy('Add here', row.usual, [node]), ...addToAll];
  }

  const editors = usersInPart(part).map((user) => ({
    text: user === part || user.id === '' ? 'Change the editor…' : `Change the editor of ${user.id}…`,
    detail: user.editor,
    run: () =>
      showEditorDialog(
        user,
        parts.flatMap(usersInPart).filter((other) => other.id === user.id && other.node !== node),
      ),
  }));
  return [
    ...editors,
    ...(mark === 'differs' && part !== row.usual ? [copy('Make it like the others', row.usual, [node])] : []),
    ...(row.differs
      ? [copy('Make all like this one', part, members, `Make ${row.id} in all like that of ${node.id}`)]
      : []),
    { text: `Open in ${node.id}`, run: () => showItem(part.address, 'label', follow) },
    remove('Remove here', [part]),
    ...(parts.length > 1 ? [remove(`Remove from all ${parts.length}`, parts)] : []),
  ];
}

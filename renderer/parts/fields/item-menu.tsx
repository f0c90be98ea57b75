import type { ReactElement } from 'react';
import { duplicateItem } from '../../../shared/edits/arrange-items';
import { deleteItem } from '../../../shared/edits/delete-item';
import { describeItem, type Named } from '../../../shared/edits/rename';
import { findItem, siblingAddress } from '../../../shared/profile/items';
import { useDocuments } from '../../state/documents';
import { edit } from '../../state/editing';
import { go, showItem } from '../../state/navigation';
import { latest } from '../../state/reading';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { confirmDelete } from './delete-dialog';
import { ITEM_CODE } from './item-code';
import { canMove, moveTo, positionOf } from './reorder';

async function remove(item: Named): Promise<void> {
  const choice = await confirmDelete(latest(item));
  if (!choice || !edit((profile) => deleteItem(profile, item, choice))) return;
  const { design } = useDocuments.getState();
  const neighbour = findItem(design, item.address) ?? findItem(design, siblingAddress(item, positionOf(item) - 1));
  if (neighbour) showItem(neighbour.address, 'menu');
  else if (item.kind === 'nodeDef' || item.kind === 'editor')
    go({ screen: 'node', target: design.nodeDefs[0]?.address });
}

/** What can be done to any item, after the actions of its own kind. */
export function ItemMenu({ item, more = [] }: { item: Named; more?: readonly MenuAction[] }): ReactElement {
  const move = (text: string, step: number): MenuAction => ({
    text,
    disabled: !canMove(item, step),
    run: () => moveTo(item, positionOf(item) + step),
  });
  const duplicate = (): void => {
    showItem(edit((profile) => duplicateItem(profile, item))?.address, item.kind === 'editor' ? 'id' : 'label');
  };
  const actions = (): MenuAction[] => [
    ...more,
    ...(ITEM_CODE.value?.codeActions(latest(item)) ?? []),
    { text: 'Duplicate', run: duplicate },
    move('Move up', -1),
    move('Move down', 1),
    { text: 'Delete', run: () => void remove(item) },
  ];
  return <MenuButton label={`Actions for ${describeItem(item)}`} data-field="menu" actions={actions} />;
}

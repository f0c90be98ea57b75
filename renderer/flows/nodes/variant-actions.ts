import type { NodeDef } from '../../../shared/profile/model';
import { latest } from '../../state/reading';
import type { MenuAction } from '../../ui/menu-button';

/** For a node definition's menu. The dialogs load when they are asked for. */
export const variantActions = (node: NodeDef): MenuAction[] => [
  {
    text: 'Make a variant…',
    detail: 'in other units',
    run: () => void import('./variant-dialog').then(({ showMakeVariant }) => showMakeVariant([latest(node)])),
  },
  {
    text: 'Compare with…',
    run: () => void import('./compare-nodes').then(({ showCompareNodes }) => showCompareNodes([latest(node)])),
  },
];

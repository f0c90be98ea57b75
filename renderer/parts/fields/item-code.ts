import { later } from '../../ui/later';

/** What an item's menu and its deletion say of the plugin's code. */
export const ITEM_CODE = later(() => import('../code/item-code'));

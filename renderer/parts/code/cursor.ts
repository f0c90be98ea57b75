import { itemsAtCode } from '../../../shared/code-edits/mentions';
import { findFile } from '../../../shared/files/positions';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { nodeOf } from '../../../shared/profile/items';
import type { NodeItem } from '../../../shared/profile/model';
import { useDocuments } from '../../state/documents';
import { useNavigation } from '../../state/navigation';
import { usePlugin } from '../../state/plugin';

/** What the code at an offset is about, with the shown node definition's item first. Nothing until that text is read. */
export function itemsAtCursor({ path, text }: ProfileFile, offset: number, options?: { exactly: boolean }): NodeItem[] {
  const { facts, files } = usePlugin.getState();
  if (findFile(files, path)?.text !== text) return [];
  const { target } = useNavigation.getState().place;
  const isShown = (item: NodeItem): number => Number(nodeOf(item).address === target);
  return itemsAtCode(useDocuments.getState().design, facts, path, offset, options).sort(
    (a, b) => isShown(b) - isShown(a),
  );
}

// What is done with the selected rows. Each is one undo step.

import { attempt, Refusal } from '../../../shared/edits/apply';
import { deleteItems } from '../../../shared/edits/delete-item';
import { importRows, moveRowsTo, type ImportedRows } from '../../../shared/edits/import-rows';
import { readRows, writeRows } from '../../../shared/edits/row-clipboard';
import { countRows, outermost, wholeRows, type Row } from '../../../shared/edits/rows';
import type { NodeDef, Profile } from '../../../shared/profile/model';
import { confirmDelete } from '../../parts/fields/delete-dialog';
import { edit } from '../../state/editing';
import { showItem } from '../../state/navigation';
import { readNow } from '../../state/reading';
import { notify } from '../../ui/notices';
import { activeRow, placedNode, rowsOf, select, selectedRows } from './selection';

export { looksLikeRows } from '../../../shared/edits/row-clipboard';

function remove(rows: readonly Row[], choice: { withLabels: boolean }): void {
  const position = rowsOf().findIndex(({ address }) => address === rows[0]!.address);
  if (!edit((profile) => deleteItems(profile, rows, choice))) return;
  select([]);
  showItem((rowsOf()[position] ?? rowsOf().at(-1))?.address, 'handle');
}

export async function deleteRows(selected: readonly Row[]): Promise<void> {
  const rows = outermost(selected);
  const choice = await confirmDelete(...rows);
  if (choice) remove(rows, choice);
}

/** `write` puts a text on the clipboard. Rows that are cut are removed only once it has. */
export async function copyRows(
  selected: readonly Row[],
  write: (text: string) => void | Promise<void>,
  { cut = false } = {},
): Promise<void> {
  if (cut && !areWhole(selected)) return;
  const rows = wholeRows(selected);
  const text = attempt(() => writeRows(readNow().design, rows));
  if (text instanceof Refusal) return notify(text.message, 'error');
  try {
    await write(text);
  } catch {
    return notify('The clipboard is not available to this button. Press Ctrl/Cmd+C instead.', 'error');
  }
  if (cut) remove(rows, { withLabels: true });
  notify(`${cut ? 'Cut' : 'Copied'} ${countRows(rows)}. Paste into any node definition with Ctrl/Cmd+V.`);
}

export function pasteRows(text: string): void {
  const node = placedNode();
  if (!node) return;
  const below = selectedRows().at(-1) ?? activeRow();
  arrive((profile) => {
    const { source, rows } = readRows(text);
    return importRows(profile, node, source, rows, below && wholeRows([below])[0]);
  });
}

export function moveRows(selected: readonly Row[], node: NodeDef): void {
  if (areWhole(selected)) arrive((profile) => moveRowsTo(profile, wholeRows(selected), node));
}

function areWhole(selected: readonly Row[]): boolean {
  const isPartial = outermost(selected).some(({ kind }) => kind === 'parameter');
  if (isPartial) notify('A parameter moves only with its command. Select the command too.', 'error', { passing: true });
  return !isPartial;
}

/** Shows the rows where they have come to stand, selected, with whatever had to change. */
function arrive(bring: (profile: Profile) => ImportedRows): void {
  let brought: ImportedRows | undefined;
  if (!edit((profile) => (brought = bring(profile)).profile) || !brought) return;
  const { addresses, notes } = brought;
  showItem(addresses[0], 'handle');
  select(
    rowsOf().filter(({ address }) => addresses.includes(address)),
    notes,
  );
}

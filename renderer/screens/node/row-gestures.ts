// The mouse, the keys and the clipboard, as they select rows and act on them.

import { useEffect, type KeyboardEvent, type MouseEvent } from 'react';
import { gatherRows, shiftRows, type Row } from '../../../shared/edits/rows';
import type { Item } from '../../../shared/profile/model';
import { moveTo, positionOf } from '../../parts/fields/reorder';
import { edit } from '../../state/editing';
import { showItem } from '../../state/navigation';
import { latest } from '../../state/reading';
import { later } from '../../ui/later';
import { activeRow, extendTo, rowsOf, select, selectedRows, toggle } from './selection';

const ROW_ACTIONS = later(() => import('./row-actions'));

export function withRowActions(use: (actions: NonNullable<typeof ROW_ACTIONS.value>) => unknown): void {
  void ROW_ACTIONS.load().then(() => ROW_ACTIONS.value && use(ROW_ACTIONS.value));
}

const isTextField = (target: EventTarget | null): target is HTMLInputElement =>
  target instanceof HTMLElement && target.matches('input:not([type=checkbox]), textarea');

/** The selection, if `row` is in it, or else the row alone. */
function rowsWith(row: Row): Row[] {
  const selected = selectedRows();
  return selected.some(({ address }) => address === row.address) ? selected : [latest(row)];
}

/** With Shift or Ctrl, the whole row selects. The field that is being typed in keeps those clicks for its text. */
function isSelecting({ target, currentTarget, shiftKey, ctrlKey, metaKey }: MouseEvent): boolean {
  const isTyping = isTextField(target) && target === document.activeElement;
  // React also sends a row the events of its popovers.
  return (shiftKey || ctrlKey || metaKey) && !isTyping && currentTarget.contains(target as Node);
}

export function onRowMouseDown(event: MouseEvent): void {
  if (isSelecting(event)) event.preventDefault();
}

export function onRowClick(event: MouseEvent, row: Row): void {
  if (!isSelecting(event) && !(event.target as Element).closest('.handle')) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.shiftKey) extendTo(row, activeRow());
  else toggle(row);
  showItem(row.address, 'handle');
}

export function onHandleKey(event: KeyboardEvent, row: Row): void {
  const step = ({ ArrowUp: -1, ArrowDown: 1 } as const)[event.key as 'ArrowUp' | 'ArrowDown'] as -1 | 1 | undefined;
  const all = rowsOf();
  const position = all.findIndex(({ address }) => address === row.address);
  const next = step ? all[position + step] : { Home: all[0], End: all.at(-1) }[event.key];
  if (step && event.altKey) shift(row, step);
  else if (next) {
    if (event.shiftKey) extendTo(next, row);
    showItem(next.address, 'handle');
  } else if (event.code === 'KeyA' && (event.ctrlKey || event.metaKey)) select(all);
  else if (event.key === 'Delete' || event.key === 'Backspace')
    withRowActions((actions) => actions.deleteRows(rowsWith(row)));
  else if (event.key === 'Escape') select([]);
  else if (!step) return;
  event.preventDefault();
}

function shift(row: Row, step: -1 | 1): void {
  const rows = rowsWith(row);
  if (rows.length === 1) return moveTo(row, positionOf(row) + step);
  edit((profile) => shiftRows(profile, rows, step));
  showItem(activeRow()?.address, 'handle');
}

/** A selected row that is dragged takes the others of its list along. */
export function dropOn(target: Row, dragged: Item): void {
  const rows = rowsWith(dragged as Row);
  if (rows.length === 1) return moveTo(dragged, positionOf(target));
  edit((profile) => gatherRows(profile, rows, target, positionOf(dragged) < positionOf(target) ? 'after' : 'before'));
}

/** False under a dialog or a list, and while the form is paused or out of view. */
const isFormInUse = (): boolean =>
  document.querySelector('.form:not([inert]) .node-form') !== null && !document.querySelector('.modal, .popover');

function onCopy(event: ClipboardEvent): void {
  const focused = document.activeElement;
  const isText =
    isTextField(focused) || (!focused?.matches('.handle') && document.getSelection()?.isCollapsed === false);
  if (isText || !isFormInUse() || !ROW_ACTIONS.value) return;
  const selected = selectedRows();
  const rows = selected.length === 0 && focused?.matches('.handle') ? [activeRow() ?? []].flat() : selected;
  if (rows.length === 0) return;
  event.preventDefault();
  const write = (text: string): void => event.clipboardData!.setData('text/plain', text);
  void ROW_ACTIONS.value.copyRows(rows, write, { cut: event.type === 'cut' });
}

function onPaste(event: ClipboardEvent): void {
  const focused = document.activeElement;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  // No label is meant to hold copied rows, so those become rows from a field of the form too.
  if (!isFormInUse() || (isTextField(focused) && !focused.closest('.node-form'))) return;
  if (!ROW_ACTIONS.value?.looksLikeRows(text)) return;
  event.preventDefault();
  ROW_ACTIONS.value.pasteRows(text);
}

export function useRowClipboard(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener('copy', onCopy, { signal });
    document.addEventListener('cut', onCopy, { signal });
    document.addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
}

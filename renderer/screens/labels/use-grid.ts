import { useCallback, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { pastedTexts, readPastedCells } from '../../../shared/csv/pasted-cells';
import { attempt, Refusal } from '../../../shared/edits/apply';
import { setTexts } from '../../../shared/edits/set-texts';
import type { TableRow } from '../../../shared/labels/table-rows';
import type { Profile } from '../../../shared/profile/model';
import { plural } from '../../../shared/text/words';
import { useDocuments } from '../../state/documents';
import { edit, endRun } from '../../state/editing';
import { reviewEdit } from '../../state/review';
import { notify } from '../../ui/notices';

// The key, what uses it, then the languages, and last the button that removes the row.
const FIRST_LANGUAGE = 2;
const ROWS_A_PAGE = 15;

const controlIn = (cell: Element | undefined): HTMLElement | undefined =>
  cell?.matches('button')
    ? (cell as HTMLElement)
    : (cell?.querySelector('input') ?? cell?.querySelector('button') ?? undefined);

/** Arrives with the text selected, so that typing replaces it. An empty cell hands on to the first language. */
export function focusCell(row: Element, column: number): void {
  const control = controlIn(row.children[column]) ?? controlIn(row.children[FIRST_LANGUAGE]);
  control?.focus();
  if (control instanceof HTMLInputElement) control.select();
}

/** Left and right move the caret within a text, and leave it at its ends or while all of it is selected. */
function leavesCell(control: Element, step: number): boolean {
  if (!(control instanceof HTMLInputElement)) return true;
  const { selectionStart: start, selectionEnd: end, value } = control;
  return (start === 0 && end === value.length) || (start === end && start === (step < 0 ? 0 : value.length));
}

function rowStep({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, isField: boolean): number | undefined {
  if (key === 'Enter') return isField ? (shiftKey ? -1 : 1) : undefined;
  if (shiftKey) return undefined;
  const far = ctrlKey || metaKey ? Infinity : 1;
  return { ArrowDown: far, ArrowUp: -far, PageDown: ROWS_A_PAGE, PageUp: -ROWS_A_PAGE }[key];
}

/** A paste that reaches past the rows in sight is reviewed first. */
async function paste(
  cells: readonly (readonly string[])[],
  rows: readonly TableRow[],
  languages: readonly string[],
): Promise<void> {
  const changes = attempt(() => pastedTexts(useDocuments.getState().design, cells, rows, languages));
  if (changes instanceof Refusal) return notify(changes.message, 'error');
  if (changes.length === 0) return notify('The pasted texts are there already.');
  const texts = plural(changes.length, 'text');
  const change = (profile: Profile): Profile => setTexts(profile, changes);
  const isDone = cells.length > ROWS_A_PAGE ? await reviewEdit(`Paste ${texts}`, change) : edit(change);
  if (isDone) notify(`Pasted ${texts}.`);
}

interface Grid {
  /** The cell that is to have the focus, whose row may have yet to be drawn. */
  readonly wanted: { readonly id: string; readonly index: number; readonly column: number } | undefined;
  enter(): void;
  onArrived(): void;
  onKeyDown(event: KeyboardEvent): void;
  onPaste(event: ClipboardEvent): void;
}

/** Makes the label table move and take a paste as a spreadsheet does. */
export function useGrid(rows: readonly TableRow[], languages: readonly string[]): Grid {
  const [wanted, setWanted] = useState<Grid['wanted']>();
  const goTo = (to: number, column: number): void => {
    const index = Math.max(0, Math.min(rows.length - 1, to));
    if (rows[index]) setWanted({ id: rows[index].id, index, column });
  };
  const indexOf = (row: HTMLElement): number => rows.findIndex(({ id }) => id === row.dataset.row);

  const onKeyDown = (event: KeyboardEvent): void => {
    const control = event.target as HTMLElement;
    const row = control.closest<HTMLElement>('.label-row');
    if (!row || event.altKey || event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' && control.ariaInvalid === 'true') return;
    const cells = [...row.children];
    const column = cells.findIndex((cell) => cell.contains(control));
    const isField = control instanceof HTMLInputElement;
    if (event.key === 'F2' && isField) return control.setSelectionRange(control.value.length, control.value.length);

    const down = rowStep(event, isField);
    const right =
      event.shiftKey || event.ctrlKey || event.metaKey ? undefined : { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (down) goTo((wanted?.index ?? indexOf(row)) + down, column);
    else if (right && leavesCell(control, right)) {
      const next = (right > 0 ? cells.slice(column + 1) : cells.slice(0, column).reverse()).find(controlIn);
      if (next) focusCell(row, cells.indexOf(next));
    } else return;
    event.preventDefault();
  };

  const onPaste = (event: ClipboardEvent): void => {
    const field = event.target as HTMLElement;
    const row = field.closest<HTMLElement>('.label-row');
    const cells = readPastedCells(event.clipboardData.getData('text/plain'));
    if (!row || !cells) return;
    event.preventDefault();
    if (field.dataset.language === undefined)
      return notify('Paste several cells into the column of a language.', 'error');
    endRun();
    void paste(cells, rows.slice(indexOf(row)), languages.slice(Number(field.dataset.language)));
  };

  return {
    wanted,
    enter: () => goTo(0, FIRST_LANGUAGE),
    onArrived: useCallback(() => setWanted(undefined), []),
    onKeyDown,
    onPaste,
  };
}

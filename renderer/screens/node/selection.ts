import { create } from 'zustand';
import type { Row } from '../../../shared/edits/rows';
import { findItem } from '../../../shared/profile/items';
import type { NodeDef } from '../../../shared/profile/model';
import { useDocuments } from '../../state/documents';
import { identityOf } from '../../state/identity';
import { useNavigation } from '../../state/navigation';

interface Selection {
  /** Rows go by identity, so they stay selected as they move. */
  readonly identities: ReadonlySet<number>;
  /** Where a range that is extended with Shift starts. */
  readonly anchor?: number;
  /** What had to change when these rows were pasted or moved here. */
  readonly notes: readonly string[];
}

export const useSelection = create<Selection>(() => ({ identities: new Set(), notes: [] }));

export const useIsSelected = (row: Row): boolean => useSelection(({ identities }) => identities.has(identityOf(row)));

export function placedNode(): NodeDef | undefined {
  const item = findItem(useDocuments.getState().design, useNavigation.getState().place.target ?? '');
  return item?.kind === 'nodeDef' ? item : undefined;
}

/** The parameter that shares its command's row: the only one, with neither id nor label. */
export function inlineParameter(row: Row): (Row & { kind: 'parameter' }) | undefined {
  const [only, ...others] = row.kind === 'command' ? row.parameters : [];
  return only?.id === '' && !only.nls && others.length === 0 ? only : undefined;
}

/** The form's rows, from the top. */
export function rowsOf(node = placedNode()): Row[] {
  return (node?.contents ?? []).filter(
    (item): item is Row => item.kind !== 'nodeDef' && !(item.kind === 'parameter' && inlineParameter(item.command)),
  );
}

export function selectedRows(node = placedNode()): Row[] {
  const { identities } = useSelection.getState();
  return identities.size === 0 ? [] : rowsOf(node).filter((row) => identities.has(identityOf(row)));
}

/** The row that the cursor is in, or was in last. */
export function activeRow(): Row | undefined {
  const { active } = useNavigation.getState();
  return rowsOf().findLast(({ address }) => `${active}/`.startsWith(`${address}/`));
}

export function select(rows: readonly Row[], notes: readonly string[] = []): void {
  useSelection.setState({ identities: new Set(rows.map(identityOf)), anchor: rows[0] && identityOf(rows[0]), notes });
}

export function toggle(row: Row): void {
  const [identities, identity] = [new Set(useSelection.getState().identities), identityOf(row)];
  if (!identities.delete(identity)) identities.add(identity);
  useSelection.setState({ identities, anchor: identity, notes: [] });
}

/** Selects from the anchor to `row`. With nothing selected, the range starts at `from`. */
export function extendTo(row: Row, from = row): void {
  const all = rowsOf().map(identityOf);
  const { anchor: old, identities } = useSelection.getState();
  const anchor = old !== undefined && identities.size > 0 && all.includes(old) ? old : identityOf(from);
  const ends = [all.indexOf(anchor), all.indexOf(identityOf(row))];
  useSelection.setState({
    identities: new Set(all.slice(Math.min(...ends), Math.max(...ends) + 1)),
    anchor,
    notes: [],
  });
}

useNavigation.subscribe(({ place }, { place: old }) => {
  if (place.screen !== old.screen || place.target !== old.target) select([]);
});

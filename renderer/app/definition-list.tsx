import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { familyOf, type Family } from '../../shared/family/families';
import { findItem } from '../../shared/profile/items';
import { useNavigation } from '../state/navigation';
import { useSettled } from '../state/settled';
import { VirtualList } from '../ui/virtual-list';
import { SidebarRow } from './sidebar-row';
import { groupedNodeRows, type Row } from './sidebar-rows';

/** Up to so many node definitions, families start unfolded. */
const FEW = 16;

interface DefinitionListProps {
  rows: readonly Row[];
  /** The rows are all the node definitions, and stand in their families. */
  isGrouped: boolean;
  /** Under a new name, the list starts at its top. */
  name: string;
}

/** The sidebar's scrolling list. A family unfolds when the author goes to it or to one of its members. */
export function DefinitionList({ rows: plainRows, isGrouped, name }: DefinitionListProps): ReactElement {
  const { design, table } = useSettled();
  const place = useNavigation((state) => state.place);
  // By the members' ids, since a family has none, and its title and position change with edits.
  const [unfolded, setUnfolded] = useState<ReadonlyMap<string, boolean>>(new Map());
  const setOpen = ({ members }: Family, isOpen: boolean): void =>
    setUnfolded(new Map([...unfolded, ...members.map(({ id }) => [id, isOpen] as const)]));
  const isOpen = ({ members }: Family): boolean =>
    members.map(({ id }) => unfolded.get(id)).find((each) => each !== undefined) ?? design.nodeDefs.length <= FEW;

  const here = familyOf(design, place.target, table);
  const stop = `${place.screen} ${place.target} ${here?.members.map(({ id }) => id).join()}`;
  const [followed, setFollowed] = useState('');
  if (stop !== followed) {
    setFollowed(stop);
    if (here) setOpen(here, true);
  }

  const rows = isGrouped ? groupedNodeRows(design, table, isOpen) : plainRows;
  const item = place.target === undefined ? undefined : findItem(design, place.target);
  const isCurrent = (row: Row): boolean => {
    if (row.kind === 'file') return place.screen === 'file' && place.target === row.path;
    if (row.kind === 'node') return place.screen === 'node' && row.node === item;
    if (row.kind === 'family')
      return row.family === here && (place.screen === 'family' || (place.screen === 'node' && !row.isOpen));
    return row.editor
      ? row.editor === item
      : place.screen === 'encoded' && !!item && 'editor' in item && item.editor === row.id;
  };

  return (
    <VirtualList
      key={name}
      className="definitions"
      rows={rows}
      rowHeight={27}
      keyOf={keyOf}
      follow={rows.findIndex(isCurrent)}
      followAgain={stop}
      onKeyDown={moveFocus}
    >
      {(row) => <SidebarRow row={row} isCurrent={isCurrent(row)} setOpen={setOpen} />}
    </VirtualList>
  );
}

function keyOf(row: Row): string {
  if (row.kind === 'family') return `family ${row.family.members[0]!.address}`;
  if (row.kind === 'editor') return row.editor?.address ?? row.id;
  return row.kind === 'node' ? row.node.address : row.path;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step || event.altKey) return;
  event.preventDefault();
  const links = [...event.currentTarget.querySelectorAll<HTMLElement>('.nav-link')];
  const next = links.indexOf(event.target as HTMLElement) + step;
  (next < 0 ? event.currentTarget.closest('nav')?.querySelector('input') : links[next])?.focus();
}

import type { ComponentProps, DragEvent } from 'react';
import { moveItem } from '../../../shared/edits/arrange-items';
import { findItem, siblingAddress, siblingsOf } from '../../../shared/profile/items';
import type { Item } from '../../../shared/profile/model';
import { useDocuments } from '../../state/documents';
import { editOrder } from '../../state/editing';
import './reorder.css';

export const positionOf = (item: Item): number => Number(/\d+$/.exec(item.address));

export function canMove(item: Item, step: number): boolean {
  return siblingsOf(useDocuments.getState().design, item)[positionOf(item) + step] !== undefined;
}

export function moveTo(item: Item, position: number): void {
  editOrder(item, (profile) => moveItem(profile, item, position));
}

// A drop target cannot read the drag's data until the drop, but must know earlier whether to accept it.
let dragged: string | undefined;

/** For the element that an item is dragged by. Alt with an arrow key does the same. */
export function dragHandle(item: Item): ComponentProps<'button'> {
  return {
    draggable: true,
    onDragStart(event) {
      dragged = item.address;
      event.dataTransfer.setData('application/x-isy-item', item.address);
      event.dataTransfer.effectAllowed = 'move';
    },
    onDragEnd: () => (dragged = undefined),
    onKeyDown(event) {
      const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!step || !event.altKey) return;
      event.preventDefault();
      if (canMove(item, step)) moveTo(item, positionOf(item) + step);
    },
  };
}

type DropHandlers = Record<'onDragOver' | 'onDragLeave' | 'onDrop', (event: DragEvent<HTMLElement>) => void>;

/** For the element that one of an item's siblings can be dropped on, to take its position. */
export function dropTarget(item: Item, drop = (other: Item): void => moveTo(other, positionOf(item))): DropHandlers {
  const sibling = (): Item | undefined => {
    const other = dragged === undefined ? undefined : findItem(useDocuments.getState().design, dragged);
    return other && other !== item && siblingAddress(other, 0) === siblingAddress(item, 0) ? other : undefined;
  };
  return {
    onDragOver(event) {
      const other = sibling();
      if (!other) return;
      event.preventDefault();
      event.currentTarget.dataset.drop = positionOf(other) < positionOf(item) ? 'after' : 'before';
    },
    onDragLeave: (event) => delete event.currentTarget.dataset.drop,
    onDrop(event) {
      delete event.currentTarget.dataset.drop;
      const other = sibling();
      if (other) drop(other);
    },
  };
}

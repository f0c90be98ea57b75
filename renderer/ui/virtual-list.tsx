import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useRef, type ComponentProps, type ReactElement, type ReactNode } from 'react';

interface VirtualListProps<Row> extends Omit<ComponentProps<'div'>, 'children'> {
  rows: readonly Row[];
  rowHeight: number;
  keyOf(row: Row, index: number): string | number;
  /** The index of a row to keep in view. */
  follow?: number;
  /** If given, only a change of this brings that row into view, and not rows that come or go above it. */
  followAgain?: string;
  children(row: Row): ReactNode;
}

/** Draws only the rows near the visible part. Rows beyond it are drawn too, so that Tab always finds a next one. */
export function VirtualList<Row>({
  rows,
  rowHeight,
  keyOf,
  follow = -1,
  followAgain,
  children,
  className = '',
  ...list
}: VirtualListProps<Row>): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
    useFlushSync: false,
  });
  const showFollowed = useEffectEvent(() => follow >= 0 && virtualizer.scrollToIndex(follow));
  const cause = followAgain ?? follow;
  useEffect(() => void showFollowed(), [cause]);

  return (
    <div {...list} ref={scroller} className={`virtual-list ${className}`}>
      <div style={{ height: rows.length * rowHeight }}>
        {virtualizer.getVirtualItems().map(({ index }) => (
          <div
            key={keyOf(rows[index]!, index)}
            className="virtual-row"
            style={{ top: index * rowHeight, height: rowHeight }}
          >
            {children(rows[index]!)}
          </div>
        ))}
      </div>
    </div>
  );
}

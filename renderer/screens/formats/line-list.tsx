import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { resolveLabel } from '../../../shared/labels/labels';
import { takesFormat, type ProofreadLine } from '../../../shared/program/line-faults';
import type { LineContext } from '../../../shared/program/program-lines';
import { LIST_STEPS } from '../../ui/list-steps';
import { LineMarks, openLine } from './line-marks';

export interface ListedLine extends ProofreadLine {
  readonly context: LineContext;
  /** Names its node definition. */
  readonly heading: string;
}

interface LineListProps {
  lines: readonly ListedLine[];
  /** The address of a line to open at. */
  startAt: string | undefined;
  onVisit(address: string): void;
}

/** Draws only the lines near the visible part. They wrap, as a line is proofread whole, so each is measured. */
export function LineList({ lines, startAt, onVisit }: LineListProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const startsNode = (index: number): boolean => lines[index]!.item.node !== lines[index - 1]?.item.node;
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => lines[index]!.item.address,
    estimateSize: (index) => 25 + (startsNode(index) ? 34 : 0) + lines[index]!.faults.length * 54,
    overscan: 6,
    useFlushSync: false,
  });
  // The line that is to have the focus; with `after`, once the list has changed from that.
  const [wanted, setWanted] = useState<{ index: number; after?: unknown } | undefined>(() => {
    const index = lines.findIndex(({ item }) => item.address === startAt);
    return index < 0 ? undefined : { index };
  });
  const target = wanted && wanted.after !== lines ? Math.max(0, Math.min(lines.length - 1, wanted.index)) : undefined;
  useEffect(() => {
    if (target !== undefined) virtualizer.scrollToIndex(target);
  }, [target, virtualizer]);
  const arrive = (button: HTMLElement | null): void => {
    if (!button) return;
    button.focus();
    setWanted(undefined);
  };
  const move = (event: KeyboardEvent, index: number): void => {
    const step = LIST_STEPS[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    setWanted({ index: index + step });
  };

  return (
    <div ref={scroller} className="virtual-list fill">
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, key, start }) => {
          const read = lines[index]!;
          const { item, context } = read;
          const hasFormat = takesFormat(item) && resolveLabel(context.table, { item, aspect: 'format' });
          return (
            <div
              key={key}
              ref={virtualizer.measureElement}
              data-index={index}
              className="virtual-row"
              style={{ top: start }}
              onFocus={() => onVisit(item.address)}
              onKeyDown={(event) => move(event, index)}
            >
              {startsNode(index) && <h2 className="lines-heading">{read.heading}</h2>}
              <div className="listed-line" data-address={item.address}>
                <button
                  ref={index === target ? arrive : undefined}
                  className="format-row"
                  onClick={() => openLine(item)}
                >
                  <span className="muted small">
                    {item.kind === 'command' && item.list === 'accepts' ? 'Then' : 'If'}
                  </span>
                  <span className="mono">{read.line.text}</span>
                  <span className="muted small">{hasFormat ? `own format · ${item.id}` : item.id}</span>
                </button>
                <LineMarks
                  context={context}
                  read={read}
                  isListed
                  onAccepted={() => setWanted({ index, after: lines })}
                />
              </div>
            </div>
          );
        })}
      </div>
    </div>
  );
}

import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import {
  countValues,
  formatSubset,
  hasValue,
  merge,
  parseSubset,
  subtract,
  type Interval,
} from '../../../shared/editors/subset';
import { plural } from '../../../shared/text/words';
import { notify } from '../../ui/notices';

const COLUMNS = 16;
const CELLS = 64;

export function SubsetGrid({ subset, onChange }: { subset: string; onChange(subset: string): void }): ReactElement {
  const { intervals } = parseSubset(subset);
  const [first, setFirst] = useState(() => Math.floor((intervals[0]?.[0] ?? 0) / COLUMNS) * COLUMNS);
  const [cursor, setCursor] = useState(0);
  const [anchor, setAnchor] = useState<number>();

  const toggle = (value: number, asRun: boolean): void => {
    const from = asRun ? (anchor ?? value) : value;
    const run: Interval = [Math.min(from, value), Math.max(from, value)];
    const changed = hasValue(intervals, value) ? subtract(intervals, [run]) : merge([...intervals, run]);
    setAnchor(value);
    if (changed.length === 0) notify('A set needs at least one value.');
    else onChange(formatSubset(changed));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS }[event.key];
    if (!step) return;
    event.preventDefault();
    (event.currentTarget.children[cursor + step] as HTMLElement | undefined)?.focus();
  };

  return (
    <div>
      <div className="subset-grid" role="group" aria-label="Values as a grid" onKeyDown={onKeyDown}>
        {Array.from({ length: CELLS }, (_, cell) => (
          <button
            key={cell}
            aria-pressed={hasValue(intervals, first + cell)}
            tabIndex={cell === cursor ? 0 : -1}
            onFocus={() => setCursor(cell)}
            onClick={(event) => toggle(first + cell, event.shiftKey)}
          >
            {first + cell}
          </button>
        ))}
      </div>
      <div className="row muted small">
        <span className="grow">{plural(countValues(intervals), 'value')}. Shift-click for a run.</span>
        <button className="icon-button" aria-label="Lower values" onClick={() => setFirst(first - CELLS)}>
          <ChevronLeft />
        </button>
        <button className="icon-button" aria-label="Higher values" onClick={() => setFirst(first + CELLS)}>
          <ChevronRight />
        </button>
      </div>
    </div>
  );
}

import { ChevronLeft, ChevronRight, Grid3x3 } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { builtInValueNames } from '../../../shared/catalog/unit-values';
import { unitNumber } from '../../../shared/catalog/units';
import {
  countValues,
  formatSubset,
  hasValue,
  merge,
  parseSubset,
  subtract,
  type Interval,
} from '../../../shared/editors/subset';
import { choicesOf, MOST_CHOICES } from '../../../shared/editors/subset-choices';
import type { RangeSpec } from '../../../shared/profile/model';
import { plural } from '../../../shared/text/words';
import { notify } from '../../ui/notices';

const COLUMNS = 16;

const rowOf = (value: number): number => Math.floor(value / COLUMNS);

interface SubsetGridProps {
  spec: RangeSpec;
  onChange(subset: string): void;
}

/** Open from the start only where it helps. It never comes or goes while the author edits the set. */
export function SubsetGrid(props: SubsetGridProps): ReactElement {
  const [choices, setChoices] = useState(() => choicesOf(props.spec));
  const [wasAskedFor, setWasAskedFor] = useState(false);
  if (choices) return <Grid {...props} choices={choices} takesFocus={wasAskedFor} />;
  const open = (): void => {
    const from = rowOf(parseSubset(props.spec.subset ?? '').intervals[0]?.[0] ?? 0) * COLUMNS;
    setChoices([from, from + MOST_CHOICES - 1]);
    setWasAskedFor(true);
  };
  return (
    <div>
      <button className="link" onClick={open}>
        <Grid3x3 /> Pick values on a grid
      </button>
    </div>
  );
}

type GridProps = SubsetGridProps & { choices: Interval; takesFocus: boolean };

function Grid({ spec, onChange, choices: [lowest, highest], takesFocus }: GridProps): ReactElement {
  const { intervals } = parseSubset(spec.subset ?? '');
  const names = builtInValueNames(unitNumber(spec.uom));
  const cells = (rowOf(highest) - rowOf(lowest) + 1) * COLUMNS;
  const [first, setFirst] = useState(rowOf(lowest) * COLUMNS);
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
        {Array.from({ length: cells }, (_, cell) => (
          <button
            key={cell}
            aria-pressed={hasValue(intervals, first + cell)}
            title={names[first + cell]}
            autoFocus={takesFocus && cell === 0}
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
        <button className="icon-button" aria-label="Lower values" onClick={() => setFirst(first - cells)}>
          <ChevronLeft />
        </button>
        <button className="icon-button" aria-label="Higher values" onClick={() => setFirst(first + cells)}>
          <ChevronRight />
        </button>
      </div>
    </div>
  );
}

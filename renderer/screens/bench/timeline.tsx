import { ArrowLeft, ArrowRight, Info, Text, X } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode, type UIEvent } from 'react';
import type { TimelineEntry } from '../../../shared/host/plugin-run';
import { matchesQuery } from '../../../shared/text/words';
import { CopyButton } from '../../ui/copy-button';
import { Segmented } from '../../ui/segmented';
import { VirtualList } from '../../ui/virtual-list';
import { CodeLink } from './code-link';
import './timeline.css';

const ROW_HEIGHT = 22;
const MOST_IN_A_ROW = 400;
const CLOCK = new Intl.DateTimeFormat([], { timeStyle: 'medium', hourCycle: 'h23' });

const SOURCES: Record<TimelineEntry['source'], [icon: ReactElement, name: string]> = {
  'from-plugin': [<ArrowLeft />, 'Received'],
  'to-plugin': [<ArrowRight />, 'Sent'],
  log: [<Text />, 'Log'],
  bench: [<Info />, 'Bench'],
};

const isFlagged = (entry: TimelineEntry): boolean => entry.isFlagged === true || entry.level === 'error';

const FILTERS = {
  all: (): boolean => true,
  traffic: ({ source }: TimelineEntry): boolean => source === 'from-plugin' || source === 'to-plugin',
  log: ({ source }: TimelineEntry): boolean => source === 'log',
  flagged: isFlagged,
};

interface TimelineProps {
  entries: readonly TimelineEntry[];
  /** How many entries before these are gone. */
  dropped?: number;
  hasLog?: boolean;
  /** Stands in the empty list. */
  hint: string;
  /** How a command reads in a program. */
  programLine?(entry: TimelineEntry): string | undefined;
  /** More controls for its bar. */
  children?: ReactNode;
}

/** Follows the newest entry, and holds still while the author reads an earlier one. */
export function Timeline({
  entries: live,
  dropped = 0,
  hasLog,
  hint,
  programLine,
  children,
}: TimelineProps): ReactElement {
  const [filter, setFilter] = useState<keyof typeof FILTERS>('all');
  const [query, setQuery] = useState('');
  const [held, setHeld] = useState<readonly TimelineEntry[]>();
  const [opened, setOpened] = useState<TimelineEntry>();
  const lastTop = useRef(0);
  const entries = held ?? live;
  const rows = entries
    .filter(FILTERS[filter])
    .filter((entry) => query === '' || matchesQuery(`${programLine?.(entry) ?? ''} ${entry.text}`, query));

  const resume = (): void => (setHeld(undefined), setOpened(undefined));
  const open = (entry: TimelineEntry | undefined): void => (setHeld(entries), setOpened(entry));
  const openedAt = rows.findIndex(({ id }) => id === opened?.id);
  // The list is one stop for Tab, and the arrow keys open its entries.
  const step = (event: KeyboardEvent): void => {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.key === 'Escape') resume();
    if (!by) return;
    event.preventDefault();
    (event.currentTarget as HTMLElement).focus();
    open(openedAt < 0 ? rows.at(-1) : (rows[openedAt + by] ?? opened));
  };
  const holdWhenScrolledBack = ({ currentTarget: { scrollTop, scrollHeight, clientHeight } }: UIEvent): void => {
    const isAtEnd = scrollHeight - scrollTop - clientHeight < ROW_HEIGHT / 2;
    if (!isAtEnd && scrollTop < lastTop.current) setHeld(entries);
    else if (isAtEnd && scrollTop > lastTop.current && !opened) setHeld(undefined);
    lastTop.current = scrollTop;
  };
  const draw = (entry: TimelineEntry): ReactElement => {
    const [[icon, source], line, frame] = [SOURCES[entry.source], programLine?.(entry), entry.frames?.at(-1)];
    return (
      <div className={`row timeline-row ${isFlagged(entry) ? 'flagged' : entry.level}`}>
        <button className="row grow" aria-pressed={entry.id === opened?.id} tabIndex={-1} onClick={() => open(entry)}>
          <time className="muted">{CLOCK.format(entry.time)}</time>{' '}
          <span className="row muted timeline-source">
            {icon} {source}
          </span>{' '}
          {line && <span className="chip variable clip">{line}</span>}{' '}
          <code className="clip grow">{gist(entry.text)}</code>
        </button>
        {frame && <CodeLink at={frame} tabIndex={-1} />}
      </div>
    );
  };
  return (
    <section className="timeline" aria-label="Timeline">
      <div className="row bench-bar">
        <h2 className="eyebrow">Timeline</h2>
        <Segmented
          label="Show"
          value={filter}
          onChange={setFilter}
          options={[
            ['all', 'All'],
            ...(hasLog
              ? ([
                  ['traffic', 'Traffic'],
                  ['log', 'Log'],
                ] as const)
              : []),
            ['flagged', `Flagged ${entries.filter(isFlagged).length}`],
          ]}
        />
        <input
          className="input timeline-search"
          type="search"
          aria-label="Search the timeline"
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <span className="muted small grow clip">{dropped > 0 && `${dropped.toLocaleString('en')} more not kept`}</span>
        {held && (
          <button className="link" onClick={resume}>
            Follow the newest
          </button>
        )}
        {children}
      </div>
      <div className="timeline-body">
        {rows.length === 0 ? (
          <p className="muted timeline-hint">{entries.length === 0 ? hint : 'Nothing matches.'}</p>
        ) : (
          <VirtualList
            tabIndex={0}
            role="log"
            aria-live="off"
            aria-label="Entries"
            rows={rows}
            rowHeight={ROW_HEIGHT}
            keyOf={({ id }) => id}
            follow={held ? openedAt : rows.length - 1}
            followAgain={`${!held} ${openedAt} ${rows.length} ${rows.at(-1)!.id}`}
            onKeyDown={step}
            onScroll={holdWhenScrolledBack}
          >
            {draw}
          </VirtualList>
        )}
        {opened && <WholeEntry entry={opened} close={resume} />}
      </div>
    </section>
  );
}

/** Python names what went wrong on a traceback's last line. */
function gist(text: string): string {
  const lines = text.trimEnd().split('\n');
  const isTraceback = text.includes('Traceback (most recent call last)');
  return (isTraceback ? lines.at(-1)! : text).slice(0, MOST_IN_A_ROW);
}

function WholeEntry({ entry: { text, frames = [] }, close }: { entry: TimelineEntry; close(): void }): ReactElement {
  return (
    <div className="whole-entry" role="group" aria-label="The whole entry" tabIndex={0}>
      <div className="row entry-actions">
        <CopyButton compact label="Copy the entry" text={text} />
        <button className="icon-button" aria-label="Close the entry" onClick={close}>
          <X />
        </button>
      </div>
      <p className="row wrap">
        {frames.map((frame, index) => (
          <CodeLink key={index} at={frame} />
        ))}
      </p>
      <code className="lines">{text}</code>
    </div>
  );
}

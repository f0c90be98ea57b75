import { ArrowLeft, ArrowRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { TrafficEntry } from '../../../shared/host/bench';
import { disagreements } from '../../../shared/protocol/disagreements';
import { useBench } from '../../state/bench';
import { useDesign } from '../../state/documents';
import { Segmented } from '../../ui/segmented';
import { VirtualList } from '../../ui/virtual-list';

interface Row {
  entry: TrafficEntry;
  /** What went wrong, and what disagrees with the profile as it is now. */
  flags: string[];
}

export function TrafficLog(): ReactElement {
  const design = useDesign();
  const traffic = useBench((state) => state.bench?.traffic) ?? [];
  const [filter, setFilter] = useState<'all' | 'flagged'>('all');
  const rows = traffic.toReversed().map((entry): Row => {
    const flags = entry.message ? disagreements(design, entry.message) : [];
    return { entry, flags: entry.note ? [entry.note, ...flags] : flags };
  });
  const flagged = rows.filter(({ flags }) => flags.length > 0);
  return (
    <section className="traffic stack" aria-label="Traffic">
      <div className="row">
        <h2 className="eyebrow grow">Traffic</h2>
        <Segmented
          label="Show"
          value={filter}
          onChange={setFilter}
          options={[
            ['all', `All ${rows.length}`],
            ['flagged', `Flagged ${flagged.length}`],
          ]}
        />
      </div>
      {rows.length === 0 && (
        <p className="muted">
          Calls in both directions appear here, newest first. Any that disagree with the profile are flagged.
        </p>
      )}
      <VirtualList
        tabIndex={0}
        role="log"
        aria-live="off"
        aria-label="Calls"
        rows={filter === 'all' ? rows : flagged}
        rowHeight={74}
        keyOf={({ entry }) => entry.id}
      >
        {(row) => <TrafficRow {...row} />}
      </VirtualList>
    </section>
  );
}

function TrafficRow({ entry: { direction, path, time, status, state }, flags }: Row): ReactElement {
  const isAwaited = direction === 'to-server' && /[?&]requestId=/.test(path);
  const ending = state === 'waiting' ? 'waiting…' : state === 'done' && isAwaited ? 'reported success' : '';
  return (
    <div className={flags.length > 0 ? 'traffic-row flagged' : 'traffic-row'} title={[path, ...flags].join('\n')}>
      <p className="row muted small">
        {direction === 'to-isy' ? <ArrowLeft /> : <ArrowRight />}
        <span className="grow clip">
          {direction === 'to-isy' ? 'To ISY' : 'To server'} · {status} {ending}
        </span>
        {new Date(time).toLocaleTimeString([], { hour12: false })}
      </p>
      <code>{path}</code>
      {flags.length > 0 && <p className="error-text small">{flags.join(' ')}</p>}
    </div>
  );
}

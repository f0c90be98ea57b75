import type { ReactElement } from 'react';
import type { TrafficEntry } from '../../../shared/host/bench';
import type { TimelineEntry } from '../../../shared/host/plugin-run';
import type { Profile } from '../../../shared/profile/model';
import { disagreements } from '../../../shared/protocol/disagreements';
import { useBench } from '../../state/bench';
import { useDesign } from '../../state/documents';
import { Timeline } from './timeline';

/** Flagged by what went wrong, and by what disagrees with the profile as it is now. */
function toEntry(
  design: Profile,
  { id, time, direction, path, status, state, note, message }: TrafficEntry,
): TimelineEntry {
  const flags = [...(note ? [note] : []), ...(message ? disagreements(design, message) : [])];
  const isAwaited = direction === 'to-server' && /[?&]requestId=/.test(path);
  const ending = state === 'waiting' ? 'waiting…' : state === 'done' && isAwaited ? 'reported success' : '';
  const text = [...flags, path, `${status ?? ''} ${ending}`.trim()].filter(Boolean).join(' · ');
  const source = direction === 'to-isy' ? 'from-plugin' : 'to-plugin';
  return { id, time, source, level: 'info', text, isFlagged: flags.length > 0 };
}

/** The timeline of a REST node server. */
export function TrafficLog(): ReactElement {
  const [design, traffic] = [useDesign(), useBench((state) => state.bench?.traffic) ?? []];
  return (
    <Timeline
      entries={traffic.map((entry) => toEntry(design, entry))}
      hint="Calls in both directions appear here. Any that disagree with the profile are flagged."
    />
  );
}

import { create } from 'zustand';
import type { Flag, PluginSettings, RunPhase, RunState, TimelineEntry } from '../../shared/host/plugin-run';
import type { RunSetup } from '../../shared/host/runs';
import type { Profile } from '../../shared/profile/model';
import type { VirtualNode } from '../../shared/protocol/nodes';

// The plugin on the bench, as the page knows it. What a run showed stays until the next one starts.

/** Edits to the plugin's configuration, by section, that wait for Apply. */
export interface Unapplied {
  readonly parameters?: readonly (readonly [key: string, value: string])[];
  readonly typed?: Record<string, unknown>;
  readonly polls?: { readonly short: string; readonly long: string };
}

export interface Run {
  /** Absent before the first start. */
  readonly id?: string;
  readonly phase: RunPhase;
  readonly setup?: RunSetup;
  readonly settings?: PluginSettings;
  readonly unapplied: Unapplied;
  /** Why the last attempt did not start. */
  readonly refusal?: string;
  readonly nodes: readonly VirtualNode[];
  readonly flags: readonly Flag[];
  readonly timeline: readonly TimelineEntry[];
  /** How many entries the timeline has lost. */
  readonly dropped: number;
  /** What the plugin wrote or sent, which its nodes are then drawn with. */
  readonly ownProfile?: Profile;
  readonly tab: 'nodes' | 'configuration' | 'flags' | 'profile';
  /** The address of the node that is shown. */
  readonly shown?: string;
  readonly showsRest: boolean;
}

const MOST_ENTRIES = 2000;

export const NOTHING_SEEN = {
  id: undefined,
  refusal: undefined,
  nodes: [],
  flags: [],
  timeline: [],
  dropped: 0,
  ownProfile: undefined,
} satisfies Partial<Run>;

export const useRun = create<Run>(() => ({
  ...NOTHING_SEEN,
  phase: 'stopped',
  unapplied: {},
  tab: 'nodes',
  showsRest: false,
}));

export const isLive = (phase: RunPhase): boolean => phase === 'starting' || phase === 'running';

/** Each answer brings new objects, but only what has changed should be drawn again. */
const keptIfSame = <T>(old: T, next: T): T => (JSON.stringify(old) === JSON.stringify(next) ? old : next);

export function withState(run: Run, next: RunState): Partial<Run> {
  const lastId = run.timeline.at(-1)?.id ?? -1;
  const added = next.timeline.filter(({ id }) => id > lastId);
  const all = added.length > 0 ? [...run.timeline, ...added] : run.timeline;
  const excess = Math.max(0, all.length - MOST_ENTRIES);
  return {
    phase: next.phase,
    nodes: keptIfSame(run.nodes, next.nodes),
    flags: keptIfSame(run.flags, next.flags),
    settings: keptIfSame(run.settings, next.settings),
    timeline: excess > 0 ? all.slice(excess) : all,
    dropped: run.dropped + next.dropped + excess,
  };
}

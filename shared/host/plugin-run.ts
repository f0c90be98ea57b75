// A plugin that runs on the bench: what the page and `isy-profile run` see of it, and what they can ask of it.

import type { ProfileFile } from '../files/profile-file';
import type { ValueList, VirtualNode } from '../protocol/nodes';

export type RunPhase = 'stopped' | 'starting' | 'running' | 'stopping' | 'crashed';

export type FlagKind = 'profile' | 'address' | 'name' | 'value' | 'exception' | 'crash' | 'protocol' | 'send';

/** Something that a controller or a user would trip over. Repeats are counted, not listed. */
export interface Flag {
  readonly kind: FlagKind;
  readonly message: string;
  readonly count: number;
  readonly address?: string;
  readonly nodeDefId?: string;
  readonly itemId?: string;
  readonly at?: CodeLine;
}

/** `path` is relative to the profile, as in `../nodes/zone.py`: the author's file, not its scratch copy. */
export interface CodeLine {
  readonly path: string;
  readonly line: number;
}

export interface TimelineEntry {
  readonly id: number;
  readonly time: number;
  readonly source: 'from-plugin' | 'to-plugin' | 'log' | 'bench';
  readonly level: 'debug' | 'info' | 'warning' | 'error';
  /** One readable line, or a whole traceback; cut to a bounded length. */
  readonly text: string;
  /** The frames of a traceback that lie in the plugin's own code, the innermost last. */
  readonly frames?: readonly CodeLine[];
  /** A command that a node sent (`sends`) or was given (`accepts`), to be shown as a program line. */
  readonly command?: { address: string; list: 'sends' | 'accepts'; id: string; values: ValueList };
  readonly isFlagged?: boolean;
}

/** What Polyglot keeps for a plugin and shows on its configuration page. */
export interface PluginSettings {
  readonly parameters: Readonly<Record<string, string>>;
  /** As the plugin declared them; not validated. */
  readonly typedParameters: unknown;
  readonly typedData: unknown;
  readonly notices: Readonly<Record<string, string>>;
  /** The plugin's own HTML; whoever shows it must sanitise it. */
  readonly configurationHtml: string;
  readonly logLevel: string;
  readonly shortPollSeconds: number;
  readonly longPollSeconds: number;
}

export interface RunState {
  readonly version: number;
  readonly phase: RunPhase;
  readonly nodes: readonly VirtualNode[];
  readonly settings: PluginSettings;
  readonly flags: readonly Flag[];
  /** The newest entries after the version asked for, and how many before them were dropped. */
  readonly timeline: readonly TimelineEntry[];
  readonly dropped: number;
  /** Counts up whenever the plugin installs a profile of its own making; 0 while it has not. */
  readonly ownProfileVersion: number;
}

export type RunAction =
  | { kind: 'command'; address: string; id: string; values: ValueList }
  | { kind: 'query' | 'status'; address: string }
  /** Deletes a node, as a user can in Polyglot: one that is remembered from an earlier run would stay for ever. */
  | { kind: 'remove-node'; address: string }
  | { kind: 'short-poll' | 'long-poll' | 'discover' }
  | { kind: 'log-level'; level: string }
  | { kind: 'parameters'; parameters: Record<string, string> }
  | { kind: 'typed-data'; data: unknown }
  | { kind: 'dismiss-notice'; key: string }
  | { kind: 'polls'; shortSeconds: number; longSeconds: number };

/** What Run would do, for the author to agree to. */
export interface RunPlan {
  readonly language: 'python' | 'javascript';
  /** Relative to the plugin's folder. Absent when neither `server.json` nor the code singles one out; then the author picks a candidate. */
  readonly entry?: string;
  readonly candidates: readonly string[];
  /** The exact command, for display. */
  readonly command?: string;
  /** Why it cannot run, and the command that cures it, if one does. */
  readonly obstacle?: { readonly message: string; readonly cure?: string };
}

/** A plugin at run time. `electron/services/runner/` makes one. */
export interface RunningPlugin {
  /** Answers once the run is past version `after`, or after a while. */
  watch(after: number): Promise<RunState>;
  act(action: RunAction): Promise<void>;
  /** The profile as it is being edited, which flags are held against from now on. */
  setProfile(files: readonly ProfileFile[]): void;
  /** The profile that the plugin wrote or sent, if it did. */
  ownProfile(): readonly ProfileFile[] | undefined;
  stop(): Promise<void>;
}

// A stand-in for Polyglot 3: it talks MQTT with one plugin, and keeps that plugin's nodes in a virtual ISY.

import type { ProfileFile } from '../../../shared/files/profile-file';
import type { Flag, RunAction, RunPhase, RunState, TimelineEntry } from '../../../shared/host/plugin-run';
import type { PolyglotOptions } from './options';

export declare class Polyglot {
  /** Listens on loopback, in the phase `starting`. It turns to `running` by itself when the plugin connects. */
  static start(options: PolyglotOptions): Promise<Polyglot>;
  /** The value of PG3INIT. */
  readonly init: string;
  readonly phase: RunPhase;
  setPhase(phase: RunPhase): void;
  /** Adds to the timeline, cut to length and with the token and passwords hidden. */
  log(entry: Omit<TimelineEntry, 'id' | 'time'>): void;
  /** Counts a flag. It adds nothing to the timeline. */
  flag(flag: Omit<Flag, 'count'>): void;
  /** The run as it is now, with the timeline past version `after`. */
  state(after?: number): RunState;
  watch(after: number): Promise<RunState>;
  /** Rejects with a Failure if the plugin is not connected or has no such node. Addresses may lack the slot's prefix. */
  act(action: RunAction): Promise<void>;
  setProfile(files: readonly ProfileFile[]): void;
  ownProfile(): readonly ProfileFile[] | undefined;
  /** Ends the polls and tells the plugin to stop. Resolves when it has disconnected, or after `graceMs`. */
  sendStop(graceMs?: number): Promise<void>;
  /** Stops listening and saves. The state can still be read and watched, and the settings changed. */
  close(): Promise<void>;
}

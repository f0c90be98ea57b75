import type { ProfileFile } from '../../../shared/files/profile-file';
import type { VirtualIsy } from '../virtual-isy/virtual-isy';

/** What Polyglot keeps between runs: plain JSON, which holds passwords. */
export interface StoredData {
  readonly version: 1;
  readonly [key: string]: unknown;
}

export interface PolyglotOptions {
  /** Listening already. The plugin's nodes go in `slot`, which is emptied first. */
  readonly isy: VirtualIsy;
  readonly slot: number;
  /** The profile as it is being edited. */
  readonly profile: readonly ProfileFile[];
  /** Reads the profile in the folder that the plugin runs from: once at the start, and whenever it installs one. */
  readProfile(): Promise<readonly ProfileFile[]>;
  /** `server.json` as parsed, for the polls, the log level and the first parameters. */
  readonly manifest?: unknown;
  /** What `save` was last given. Anything else starts afresh. */
  readonly stored?: unknown;
  /** Called at most once a second, one call at a time, and by `close`. */
  save?(data: StoredData): Promise<void> | void;
  /** Laid over the stored parameters. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** The plugin asks to be restarted. */
  onRestart?(): void;
  /** The last version of the run before, so that whoever watches sees versions rise across a restart. */
  readonly after?: number;
}

import { Failure, type Result } from '../../../shared/basics/result';
import type {
  HostEvent,
  HostMethod,
  HostReply,
  HostRequest,
  RecentProfile,
  WindowState,
} from '../../../shared/host/contract';
import type { Bench } from '../bench/bench';
import { errorMessage } from '../disk/disk-failure';
import type { Vault } from '../settings/connections';
import type { DraftStore } from '../settings/drafts';
import type { SettingsStore } from '../settings/settings';
import type { Grants } from './grants';

export type Emit = (event: HostEvent) => void;

/** `pageGone` aborts when the page that asked is closed or loaded again. */
export type Handlers<Methods extends HostMethod = HostMethod> = {
  [M in Methods]: (request: HostRequest<M>, emit: Emit, pageGone?: AbortSignal) => Promise<HostReply<M>>;
};

/** What only a real window can do. The served form has none. */
export interface Desktop {
  /** Undefined when the user cancels. */
  pick(request: HostRequest<'pickNative'>, folder: string): Promise<string | undefined>;
  showState(state: WindowState): void;
  showRecent(recent: RecentProfile[]): void;
  close(): void;
  vault: Vault;
}

export interface HostContext {
  /** The folder for settings, connections, drafts and backups. */
  home: string;
  grants: Grants;
  drafts: DraftStore;
  /** Starts it on first use. */
  bench(): Promise<Bench>;
  settings: SettingsStore;
  desktop?: Desktop;
  /** The profile named on the command line. */
  initialPath?: string;
}

/** Anything but a `Failure` is a bug, so its stack goes to the log as well. */
export async function toResult<T>(work: () => Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    if (error instanceof Failure) return { ok: false, code: error.code, message: error.message };
    console.error(error);
    return { ok: false, code: 'internal', message: `Something went wrong in the designer: ${errorMessage(error)}` };
  }
}

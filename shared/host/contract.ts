// The one contract between the page and the machine. Both transports carry it, and the compiler holds both sides to it.

import type { Result } from '../basics/result';
import type { FileChange } from '../edits/history';
import type { OutsideChanges } from '../edits/merge-outside';
import type { LinkedFiles } from '../files/linked-files';
import type { ProfileFile } from '../files/profile-file';
import type { StaleBundle } from '../files/stale-bundle';
import type { CodeLanguage, PluginFacts } from '../plugin/facts';
import type { BenchMethods } from './bench';
import type { CommandId } from './commands';
import type { ControllerMethods, UploadStep } from './controller';
import type { PaneLayout } from './panes';
import type { PickPurpose } from './purposes';
import type { Revision, RevisionMethods } from './revisions';
import type { RunMethods } from './runs';

/** A place on disk that the user opened or chose. The page can read and write only through such a grant. */
export interface Grant {
  id: string;
  /** For display. */
  path: string;
}

export interface OpenedProfile {
  grant: Grant;
  /** The plugin's folder name when the profile's own folder or zip is just called `profile`. */
  name: string;
  files: ProfileFile[];
}

export interface PluginChanges {
  isPlugin: boolean;
  /** Of every file that could be read, by path. */
  digests: Record<string, string>;
  /** Those whose digest the page did not know. */
  changed: ProfileFile[];
  unread: PluginFacts['unread'];
}

export interface RecentProfile {
  name: string;
  path: string;
}

export interface FolderListing {
  path: string;
  parent?: string;
  entries: { name: string; path: string; kind: 'folder' | 'profile-folder' | 'file' }[];
}

export interface WindowState {
  title: string;
  hasProfile: boolean;
  dirty: boolean;
  canUndo: boolean;
  canRedo: boolean;
  canGoBack?: boolean;
  canGoForward?: boolean;
  isRunning?: boolean;
}

export interface DraftSummary {
  id: string;
  name: string;
  /** Absent for a profile that was never saved. */
  path?: string;
  keptAt: string;
  changed: string[];
}

export interface PickerMethods {
  /** Desktop only: a native dialog. Null when the user cancels. */
  pickNative(request: { purpose: PickPurpose; suggestedName?: string }): Grant | null;
  /** Served form only: lists a folder for the page's own picker. Without a path, the last folder used. */
  browse(request: { purpose: PickPurpose; path?: string }): FolderListing;
  /** Served form only: grants what the user chose in that picker. `exists` lets the page ask before replacing. */
  pickPath(request: { purpose: PickPurpose; path: string }): { grant: Grant; exists: boolean };
}

/** `base` is always the files as the page last read or saved them. */
export interface ProfileMethods {
  /**
   * `initial` is the profile named on the command line, or why it did not open; or else the last one. If a JSON file was
   * named, `json` lets the page read and import it.
   */
  start(request: object): {
    recent: RecentProfile[];
    initial?: Result<OpenedProfile>;
    json?: Grant;
    panes?: PaneLayout;
  };
  forgetLastProfile(request: object): null;
  listRecent(request: object): RecentProfile[];

  open(request: { grant: string }): OpenedProfile;
  /** Opens a path only if it is in the recent list. */
  openRecent(request: { path: string }): OpenedProfile;
  /** Reads a picked profile without opening it: it cannot be saved, and does not become a recent one. */
  read(request: { grant: string; withCode?: boolean }): Revision & { name: string };
  /** Changes whenever an opened profile's stored files may have, or those that `readPlugin` looked at. */
  stamp(request: { grant: string }): string;
  outsideChanges(request: { grant: string; base: ProfileFile[] }): OutsideChanges;

  /**
   * Writes the files that differ from `base`, the plugin's too. Fails with `changed-outside` if one of them changed on
   * disk too. The symbolic links in `unlink` become files of their own.
   */
  save(request: { grant: string; base: ProfileFile[]; files: ProfileFile[]; unlink?: string[] }): { written: string[] };
  /** The groups among an opened profile's `paths` that lead to one file on disk. */
  findLinkedFiles(request: { grant: string; paths: string[] }): LinkedFiles[];
  /** Writes a profile into a `save-folder` grant that holds none yet, and opens it there. */
  saveAs(request: { grant: string; files: ProfileFile[] }): OpenedProfile;
  /** Without `replace`, fails with `would-replace` where a file is there that is not merely a profile. */
  exportZip(request: { grant: string; files: ProfileFile[]; replace?: boolean }): { path: string };

  /** How the `profile.zip` beside an opened `profile/` differs from the saved files, if it does. */
  findStaleBundle(request: { grant: string }): { staleBundle?: StaleBundle };
  /** Writes that zip again from the saved files. `replace` is as for `exportZip`. */
  exportBundle(request: { grant: string; replace?: boolean }): { path: string };

  /** The files of the plugin around an opened `profile/`. `known` holds the digests of those that the page has. */
  readPlugin(request: { grant: string; known: Record<string, string> }): PluginChanges;

  /** A picked file that is not part of a profile. */
  readText(request: { grant: string }): { text: string; charset: string };
  writeText(request: { grant: string; text: string }): { path: string };
}

export interface DraftMethods {
  /** `changes` apply to `base`. That may be left out once it has been sent for this draft, as copying it is slow. */
  keepDraft(request: { id: string; name: string; grant?: string; base?: ProfileFile[]; changes: FileChange[] }): null;
  dropDraft(request: { id: string }): null;
  listDrafts(request: object): DraftSummary[];
  restoreDraft(request: { id: string }): { name: string; grant?: Grant; base: ProfileFile[]; files: ProfileFile[] };
}

/** What the page can ask of the machine. Each method takes one plain JSON argument. */
export interface HostMethods
  extends PickerMethods, ProfileMethods, RevisionMethods, DraftMethods, ControllerMethods, BenchMethods, RunMethods {
  /**
   * Writes `files` and a plugin for them into a `plugin-folder` grant; without `files`, a plugin around an opened
   * `profile/`. It replaces nothing: `kept` names what was left alone. The grant that it gives opens the plugin.
   */
  createPlugin(request: { grant: string; name: string; language: CodeLanguage; files?: ProfileFile[] }): {
    grant: Grant;
    kept: string[];
  };
  /** The next `start` gives it back. */
  rememberPanes(request: PaneLayout): null;
  /** Desktop: sets the title and enables menu items. The served form ignores it. */
  setWindowState(request: WindowState): null;
  /** Desktop: the page's answer to `close-requested` once nothing unsaved is at stake. */
  closeWindow(request: object): null;
}

export type HostEvent =
  | { type: 'command'; command: CommandId }
  | { type: 'open-recent'; path: string }
  | { type: 'dropped'; grant: Grant }
  | { type: 'close-requested' }
  | ({ type: 'upload-step' } & UploadStep);

export type HostMethod = keyof HostMethods;
export type HostRequest<M extends HostMethod> = Parameters<HostMethods[M]>[0];
export type HostReply<M extends HostMethod> = ReturnType<HostMethods[M]>;

/** The page's only way out. The preload puts one on `window.isyHost`; the served page builds one over HTTP. */
export interface Host {
  readonly transport: 'desktop' | 'served';
  call<M extends HostMethod>(method: M, request: HostRequest<M>): Promise<Result<HostReply<M>>>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: HostEvent) => void): () => void;
}

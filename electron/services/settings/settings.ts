// What the designer stores for itself: settings, connections and drafts, each a JSON file with a version.

import { dirname } from 'node:path';
import * as z from 'zod';
import type { RecentProfile } from '../../../shared/host/contract';
import { PANE_NAMES } from '../../../shared/host/panes';
import { SLOT_COUNT } from '../../../shared/protocol/nodes';
import { errorMessage } from '../disk/disk-failure';
import { isSamePath } from '../disk/file-names';
import { JsonStore } from './json-store';
import { isWindowPlace, settingsFile, type WindowPlace } from './stored-place';

const MOST_RECENT = 10;
const MOST_UPLOADS = 200;

export const benchSettings = z.object({
  slot: z.int().min(1).max(SLOT_COUNT),
  port: z.int().min(0).max(65535),
  allowsRemote: z.boolean(),
  serverUrl: z.string(),
  serverUser: z.string(),
  serverPin: z.string(),
});

export const paneLayout = z.object({
  showSidebar: z.boolean(),
  showPreview: z.boolean(),
  showProblems: z.boolean(),
  sizes: z.partialRecord(z.enum(PANE_NAMES), z.number().positive().max(100)),
});

const runChoices = z.looseObject({
  isAgreed: z.boolean().optional(),
  entry: z.string().optional(),
  interpreter: z.string().optional(),
  restartsOnSave: z.boolean().optional(),
});

type RunChoices = z.infer<typeof runChoices>;

const upload = z.looseObject({ path: z.string(), connection: z.string(), slot: z.int() });

export type Upload = z.infer<typeof upload>;

const schema = z.looseObject({
  version: z.int().catch(1),
  recent: z.array(z.object({ name: z.string(), path: z.string() })).catch([]),
  lastFolder: z.string().optional().catch(undefined),
  /** What was open when the designer last stopped. */
  lastProfile: z.string().optional().catch(undefined),
  window: z.custom<WindowPlace>(isWindowPlace).optional().catch(undefined),
  panes: paneLayout.optional().catch(undefined),
  bench: benchSettings.optional().catch(undefined),
  /** How the author runs each plugin, by its folder. */
  runs: z.record(z.string(), runChoices.catch({})).optional().catch(undefined),
  /** Which profile was sent to which slot, the latest first. */
  uploads: z.array(upload).optional().catch(undefined),
});

export type Settings = z.infer<typeof schema>;

const EMPTY: Settings = { version: 1, recent: [] };

/** Settings are a convenience: failing to read or store them must not fail the opening or saving that led here. */
export class SettingsStore {
  private readonly store: JsonStore<Settings>;

  constructor(home: string) {
    this.store = new JsonStore(settingsFile(home), schema, EMPTY);
  }

  read(): Promise<Settings> {
    return this.store.read().catch(() => EMPTY);
  }

  rememberProfile(profile: RecentProfile): Promise<void> {
    return this.update(({ recent }) => ({
      recent: [profile, ...recent.filter(({ path }) => !isSamePath(path, profile.path))].slice(0, MOST_RECENT),
      lastFolder: dirname(profile.path),
      lastProfile: profile.path,
    }));
  }

  async runChoices(folder: string): Promise<RunChoices> {
    return (await this.read()).runs?.[folder] ?? {};
  }

  rememberRunChoices(folder: string, choices: RunChoices): Promise<void> {
    return this.update(({ runs }) => ({ runs: { ...runs, [folder]: { ...runs?.[folder], ...choices } } }));
  }

  async uploads(): Promise<Upload[]> {
    return (await this.read()).uploads ?? [];
  }

  rememberUpload(latest: Upload): Promise<void> {
    const isReplaced = ({ path, connection, slot }: Upload): boolean =>
      connection === latest.connection && slot === latest.slot && isSamePath(path, latest.path);
    return this.update(({ uploads = [] }) => ({
      uploads: [latest, ...uploads.filter((each) => !isReplaced(each))].slice(0, MOST_UPLOADS),
    }));
  }

  remember(changes: Partial<Settings>): Promise<void> {
    return this.update(() => changes);
  }

  private update(change: (settings: Settings) => Partial<Settings>): Promise<void> {
    return this.store
      .update(change)
      .catch((error: unknown) => console.warn(`Settings were not saved. ${errorMessage(error)}`));
  }
}

import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import type { RecentProfile } from '../../../shared/host/contract';
import { errorMessage } from '../disk/disk-failure';
import { writeWholeFile } from '../disk/write-file';

const MOST_RECENT = 10;

// Loose, so that what a newer version stored survives a run of this one.
const schema = z.looseObject({
  version: z.int().catch(1),
  recent: z.array(z.object({ name: z.string(), path: z.string() })).catch([]),
  lastFolder: z.string().optional().catch(undefined),
});

export type Settings = z.infer<typeof schema>;

/** Reads the file for every use, because another window may have changed it. */
export class SettingsStore {
  private readonly file: string;
  private queue: Promise<void> = Promise.resolve();

  constructor(home: string) {
    this.file = join(home, 'settings.json');
  }

  async read(): Promise<Settings> {
    await this.queue;
    return this.load();
  }

  rememberProfile(profile: RecentProfile): Promise<void> {
    return this.update(({ recent }) => ({
      recent: [profile, ...recent.filter(({ path }) => path !== profile.path)].slice(0, MOST_RECENT),
      lastFolder: dirname(profile.path),
    }));
  }

  rememberFolder(lastFolder: string): Promise<void> {
    return this.update(() => ({ lastFolder }));
  }

  private async load(): Promise<Settings> {
    try {
      return schema.parse(JSON.parse(await readFile(this.file, 'utf8')));
    } catch {
      return { version: 1, recent: [] };
    }
  }

  /** Settings are a convenience: failing to store them must not fail the opening or saving that led here. */
  private update(change: (settings: Settings) => Partial<Settings>): Promise<void> {
    this.queue = this.queue
      .then(async () => {
        const settings = await this.load();
        const json = JSON.stringify({ ...settings, ...change(settings) }, null, 2);
        await writeWholeFile(this.file, Buffer.from(`${json}\n`));
      })
      .catch((error: unknown) => console.warn(`Settings were not saved. ${errorMessage(error)}`));
    return this.queue;
  }
}

import { readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { Failure } from '../../../shared/basics/result';
import { changedPaths } from '../../../shared/edits/history';
import { pluginFiles } from '../../../shared/files/plugin-file';
import type { DraftSummary } from '../../../shared/host/contract';
import { errorCode } from '../disk/disk-failure';
import { patiently } from '../disk/patiently';
import { documents } from './file-schema';
import { JsonStore } from './json-store';

const HEARTBEAT_MS = 10_000;

const location = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('folder'), path: z.string() }),
  z.object({ kind: z.literal('zip'), path: z.string(), prefix: z.string() }),
]);
const content = z.object({
  name: z.string(),
  /** Absent for a profile that was never saved. */
  location: location.optional(),
  /** The files as last read or saved, which shows later what changed outside meanwhile. */
  base: documents,
  files: documents,
});
/** Version 2 may hold files of the plugin, which a designer that knows only version 1 would take for damage. */
const current = z.looseObject({ ...content.shape, version: z.literal([1, 2]), pid: z.int(), keptAt: z.string() });
const schema = z.union([current, z.looseObject({ version: z.int().min(3) })]);

export type Draft = z.infer<typeof content>;

/** Unsaved work, a file for each window, kept so that it outlives a crash. */
export class DraftStore {
  private readonly folder: string;
  private readonly stores = new Map<string, JsonStore<{ version: number }>>();
  private readonly own = new Set<string>();
  private readonly heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS).unref();

  constructor(home: string) {
    this.folder = join(home, 'drafts');
  }

  close(): void {
    clearInterval(this.heartbeat);
  }

  keep(id: string, draft: Draft): Promise<void> {
    this.own.add(id);
    const version = pluginFiles([...draft.base, ...draft.files]).length > 0 ? 2 : 1;
    return this.storeOf(id).replace({ ...draft, version, pid: process.pid, keptAt: new Date().toISOString() });
  }

  async drop(id: string): Promise<void> {
    this.own.delete(id);
    await this.storeOf(id).inTurn(() => patiently(() => rm(this.fileOf(id), { force: true })));
  }

  /** Newest first, without those that another running designer is working on. */
  async list(): Promise<DraftSummary[]> {
    const names = await readdir(this.folder).catch(() => []);
    const found: DraftSummary[] = [];
    for (const id of names.flatMap((name) => /^([\w-]+)\.json$/.exec(name)?.[1] ?? [])) {
      const draft = await this.read(id).catch(() => undefined);
      if (!draft || (await this.isInUseElsewhere(id, draft.pid))) continue;
      found.push({
        id,
        name: draft.name,
        path: draft.location?.path,
        keptAt: draft.keptAt,
        changed: changedPaths(draft.base, draft.files),
      });
    }
    return found.sort((a, b) => b.keptAt.localeCompare(a.keptAt));
  }

  async read(id: string): Promise<z.infer<typeof current>> {
    const stored = await this.storeOf(id).read();
    if (stored.version !== 1 && stored.version !== 2)
      throw new Failure('not-found', 'That unsaved work is gone, or was kept by a newer version.');
    return stored as z.infer<typeof current>;
  }

  private fileOf(id: string): string {
    return join(this.folder, `${id}.json`);
  }

  private storeOf(id: string): JsonStore<{ version: number }> {
    if (!this.stores.has(id)) this.stores.set(id, new JsonStore(this.fileOf(id), schema, { version: 0 }));
    return this.stores.get(id)!;
  }

  private beat(): void {
    for (const id of this.own) void utimes(this.fileOf(id), new Date(), new Date()).catch(() => undefined);
  }

  /** After a restart of the machine the number may be another program's, so the file must be fresh as well. */
  private async isInUseElsewhere(id: string, pid: number): Promise<boolean> {
    if (pid === process.pid) return false;
    try {
      process.kill(pid, 0);
    } catch (error) {
      if (errorCode(error) !== 'EPERM') return false;
    }
    const touched = (await stat(this.fileOf(id)).catch(() => undefined))?.mtimeMs ?? 0;
    return Date.now() - touched < 3 * HEARTBEAT_MS;
  }
}

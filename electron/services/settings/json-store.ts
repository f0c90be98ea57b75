import { readFile, rename } from 'node:fs/promises';
import type * as z from 'zod';
import { takingTurns } from '../../../shared/basics/turns';
import { errorCode, onDisk } from '../disk/disk-failure';
import { patiently } from '../disk/patiently';
import { writeWholeFile } from '../disk/write-file';

/** One of our own JSON files. It is read for every use, because another window may have changed it. */
export class JsonStore<Content extends { version: number }> {
  readonly inTurn = takingTurns();

  /** The schema must be loose, so that what a newer version stored survives a run of this one. */
  constructor(
    private readonly file: string,
    private readonly schema: z.ZodType<Content>,
    private readonly empty: Content,
  ) {}

  read(): Promise<Content> {
    return this.inTurn(() => this.load());
  }

  update(change: (content: Content) => Partial<Content>): Promise<void> {
    return this.inTurn(async () => {
      const content = await this.load();
      await this.write({ ...content, ...change(content) });
    });
  }

  replace<Whole extends Content>(content: Whole): Promise<void> {
    return this.inTurn(() => this.write(content));
  }

  private write(content: Content): Promise<void> {
    return writeWholeFile(this.file, Buffer.from(`${JSON.stringify(content, null, 2)}\n`), { isPrivate: true });
  }

  private async load(): Promise<Content> {
    const text = await onDisk('read', this.file, () =>
      readFile(this.file, 'utf8').catch((error: unknown) =>
        errorCode(error) === 'ENOENT' ? undefined : Promise.reject(error),
      ),
    );
    if (text === undefined) return this.empty;
    try {
      return this.schema.parse(JSON.parse(text.replace(/^\ufeff/, '')));
    } catch {
      const aside = `${this.file}.damaged-${Date.now()}`;
      await onDisk('write', aside, () => patiently(() => rename(this.file, aside)));
      console.warn(`${this.file} was damaged, and is now ${aside}.`);
      return this.empty;
    }
  }
}

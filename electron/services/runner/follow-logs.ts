import { lstat, open, readdir, rm, truncate, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { takingTurns } from '../../../shared/basics/turns';

const LOG_FILE = /\.log(\.\d+)?$/;
/** The Node.js interface starts a new file for each day and each 10 MB, and never returns to an older one. */
const SERIES = /^debug-[\d-]+\.log(\.\d+)?$/;
const BYTES_AT_ONCE = 256 * 1024;
const MOST_BEHIND = 8 * BYTES_AT_ONCE;
const MOST_ON_DISK = 8 * 1024 * 1024;
const MOST_FILES = 32;

export interface ByteSink {
  write(bytes: Buffer): void;
  /** That many bytes were left out here. */
  skip(count: number): void;
  end(): void;
}

interface Followed {
  readonly handle: FileHandle;
  readonly sink: ByteSink;
  offset: number;
}

/** Reads what is added to the log files in a scratch folder, and keeps them small. */
export class LogFollower {
  /** By inode, so that a file that is rotated away is still read to its end, and only once. */
  private readonly files = new Map<bigint, Followed>();
  private readonly inTurn = takingTurns();

  constructor(
    private readonly folder: string,
    private readonly newSink: () => ByteSink,
  ) {}

  read(): Promise<void> {
    return this.inTurn(() => this.readAll(BYTES_AT_ONCE));
  }

  close(): Promise<void> {
    return this.inTurn(async () => {
      await this.readAll(MOST_BEHIND);
      for (const id of this.files.keys()) await this.forget(id);
    });
  }

  private async readAll(most: number): Promise<void> {
    const paths = await this.list();
    for (const [id, file] of this.files) {
      const path = paths.get(id);
      // A file may go at any moment; the next round sees to it.
      await this.readFile(file, path ? most : MOST_BEHIND, path).catch(() => {});
      if (!path) await this.forget(id);
    }
  }

  private async list(): Promise<Map<bigint, string>> {
    const names = (await readdir(this.folder).catch((): string[] => [])).filter((name) => LOG_FILE.test(name));
    names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    const newest = names.findLast((name) => SERIES.test(name));
    const paths = new Map<bigint, string>();
    for (const name of names.slice(-MOST_FILES)) {
      const path = join(this.folder, name);
      try {
        const stats = await lstat(path, { bigint: true });
        if (!stats.isFile()) continue;
        if (!this.files.has(stats.ino))
          this.files.set(stats.ino, { handle: await open(path), sink: this.newSink(), offset: 0 });
        if (SERIES.test(name) && name !== newest) await rm(path);
        else paths.set(stats.ino, path);
      } catch {
        continue;
      }
    }
    return paths;
  }

  private async readFile(file: Followed, most: number, path?: string): Promise<void> {
    const { size } = await file.handle.stat();
    if (size < file.offset) file.offset = 0;
    const isTooLarge = size > MOST_ON_DISK;
    if (size - file.offset > MOST_BEHIND || (isTooLarge && size - file.offset > most)) {
      file.sink.skip(size - most - file.offset);
      file.offset = size - most;
    }
    const buffer = Buffer.allocUnsafe(Math.min(most, size - file.offset));
    if (buffer.length === 0 && !isTooLarge) return;
    const { bytesRead } = await file.handle.read(buffer, 0, buffer.length, file.offset);
    file.offset += bytesRead;
    // Both interfaces append, so they carry on from the new end.
    if (isTooLarge && path) await truncate(path).then(() => (file.offset = 0));
    file.sink.write(buffer.subarray(0, bytesRead));
  }

  private async forget(id: bigint): Promise<void> {
    const { handle, sink } = this.files.get(id)!;
    this.files.delete(id);
    sink.end();
    await handle.close();
  }
}

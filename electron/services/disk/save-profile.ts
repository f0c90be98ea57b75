import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { Failure } from '../../../shared/host/result';
import { encodeFiles, type RawFile } from '../encoding/encode-file';
import { updateZip } from '../zip/update-zip';
import { onDisk } from './disk-failure';
import { exists } from './entries';
import { findProfileFolder } from './find-profile';
import type { ProfileLocation } from './read-profile';
import { writeWholeFile } from './write-file';

/**
 * Saves one opened profile. Changes are measured against what was last read or written here, not against the disk,
 * so a file that another program changed or added meanwhile is left alone unless it was edited here too.
 */
export class ProfileSaver {
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly location: ProfileLocation,
    private readonly saved: Map<string, Buffer>,
  ) {}

  static async forOpened(location: ProfileLocation, files: readonly ProfileFile[]): Promise<ProfileSaver> {
    const raw = await encodeFiles(files);
    return new ProfileSaver(location, new Map(raw.map(({ path, bytes }) => [path, bytes])));
  }

  /** Refuses a folder that already holds a profile: the two would be mixed. */
  static async forNewFolder(path: string): Promise<ProfileSaver> {
    if ((await exists(path)) && (await findProfileFolder(path))?.paths.length) {
      throw new Failure('not-allowed', `${path} already holds a profile. Choose a new or empty folder.`);
    }
    return new ProfileSaver({ kind: 'folder', path }, new Map());
  }

  /** Gives the paths written. Saves run one after another, so the last one asked for is the one that stays. */
  save(files: readonly ProfileFile[]): Promise<string[]> {
    const saving = this.queue.then(async () => {
      const raw = await encodeFiles(files);
      const gone = [...this.saved.keys()].filter((path) => !raw.some((file) => file.path === path));
      const { location } = this;
      const written = await (location.kind === 'zip'
        ? this.saveZip(location.path, location.prefix, raw, gone)
        : this.saveFolder(location.path, raw, gone));
      return written.map(({ path }) => path);
    });
    this.queue = saving.catch(() => undefined);
    return saving;
  }

  private isChanged({ path, bytes }: RawFile): boolean {
    return !this.saved.get(path)?.equals(bytes);
  }

  private async saveZip(zip: string, prefix: string, files: RawFile[], gone: string[]): Promise<RawFile[]> {
    const changed = files.filter((file) => this.isChanged(file));
    if (changed.length > 0 || gone.length > 0) await updateZip(zip, prefix, changed, gone);
    for (const { path, bytes } of changed) this.saved.set(path, bytes);
    for (const path of gone) this.saved.delete(path);
    return changed;
  }

  private async saveFolder(root: string, files: RawFile[], gone: string[]): Promise<RawFile[]> {
    const due: RawFile[] = [];
    for (const file of files) {
      const target = join(root, file.path);
      const present = await exists(target);
      if (present && !this.saved.has(file.path)) await refuseToReplace(target, file.bytes);
      if (!present || this.isChanged(file)) due.push(file);
    }
    for (const { path, bytes } of due) {
      await writeWholeFile(join(root, path), bytes);
      this.saved.set(path, bytes);
    }
    for (const path of gone) {
      const target = join(root, path);
      await onDisk('remove', target, () => rm(target, { force: true }));
      this.saved.delete(path);
    }
    return due;
  }
}

async function refuseToReplace(path: string, bytes: Buffer): Promise<void> {
  if (bytes.equals(await onDisk('read', path, () => readFile(path)))) return;
  throw new Failure('write-failed', `${path} already exists and was not opened here. Move it away, then save again.`);
}

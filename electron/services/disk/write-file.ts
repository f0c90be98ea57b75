import { randomUUID } from 'node:crypto';
import { access, constants, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { onDisk } from './disk-failure';

/**
 * Replaces a file whole or not at all, keeping its permissions and any link to it. Creates missing folders.
 * write-file-atomic will not do: it ignores a short write, so a nearly full disk leaves a truncated file.
 */
export function writeWholeFile(path: string, bytes: Buffer, { isPrivate = false } = {}): Promise<void> {
  return onDisk('write', path, async () => {
    const target = await realpath(path).catch(() => path);
    const old = await stat(target).catch(() => undefined);
    // Renaming over a read-only file would succeed, against its owner's wish.
    if (old) await access(target, constants.W_OK);
    else await mkdir(dirname(target), { recursive: true });

    const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
    const file = await open(temporary, 'wx', isPrivate ? 0o600 : 0o666);
    try {
      try {
        // Only root may give a file away; for anyone else the new file is their own.
        if (old) await file.chown(old.uid, old.gid).catch(() => undefined);
        // Some mounted shares have no permissions to set.
        if (old) await file.chmod(old.mode).catch(() => undefined);
        await file.writeFile(bytes);
        await file.sync();
      } finally {
        await file.close();
      }
      await rename(temporary, target);
    } finally {
      await rm(temporary, { force: true });
    }
  });
}

import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { writeWholeFile } from '../disk/write-file';
import type { RawFile } from '../encoding/encode-file';

/** Writes a slot's files as an ordinary profile folder, which opens and uploads like any other. Gives that folder. */
export async function writeBackup(
  home: string,
  origin: string,
  slot: number,
  files: readonly RawFile[],
): Promise<string> {
  const takenAt = new Date().toISOString();
  const name = `${takenAt.slice(0, 19)}-${new URL(origin).host}-slot${slot}-${randomBytes(2).toString('hex')}`;
  const folder = join(home, 'backups', name.replace(/[^\w.-]/g, '-'));
  for (const { path, bytes } of files) await writeWholeFile(join(folder, path), bytes);
  // Written last, so that it marks a whole backup.
  await writeWholeFile(
    join(folder, 'backup.json'),
    Buffer.from(`${JSON.stringify({ version: 1, origin, slot, takenAt })}\n`),
  );
  return folder;
}

import { readFile, stat } from 'node:fs/promises';
import { LIMITS, requireWithin } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { decodeFile } from '../encoding/decode-file';
import { onDisk } from './disk-failure';

/** Reads a file once `admit` has seen its size and not thrown. */
export function readLimited(path: string, admit: (size: number) => void): Promise<Buffer> {
  return onDisk('read', path, async () => {
    const stats = await stat(path);
    if (!stats.isFile()) throw new Failure('read-failed', `Cannot read ${path}: it is not a file.`);
    admit(stats.size);
    return readFile(path);
  });
}

/** A file that is not part of a profile, such as a spreadsheet's CSV, in whatever encoding it was saved. */
export async function readTextFile(path: string): Promise<ProfileFile> {
  const bytes = await readLimited(path, (size) => requireWithin(size, LIMITS.profileMegabytes, path, 'for an import'));
  return decodeFile(path, bytes);
}

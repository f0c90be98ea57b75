import { readFile } from 'node:fs/promises';
import JSZip from 'jszip';
import { Failure } from '../../../shared/host/result';
import { onDisk } from '../disk/disk-failure';

export interface ZipEntry {
  /** The entry's name with forward slashes and nothing ahead of its first folder. */
  path: string;
  file: JSZip.JSZipObject;
}

export async function loadZip(path: string): Promise<JSZip> {
  const bytes = await onDisk('read', path, () => readFile(path));
  if (bytes.toString('latin1', 0, 2) !== 'PK') {
    throw new Failure(
      'not-a-profile',
      `${path} is not a profile: expected a profile folder, a plugin folder that holds profile/, or a zip.`,
    );
  }
  return JSZip.loadAsync(bytes, { checkCRC32: true }).catch((error: Error) => {
    const cause = /encrypted/i.test(error.message) ? 'it is protected by a password' : 'the zip is damaged';
    throw new Failure('read-failed', `Cannot read ${path}: ${cause}.`);
  });
}

export function normalName(name: string): string {
  return segments(name)
    .filter((segment) => segment !== '' && segment !== '.')
    .join('/');
}

/** The zip's files, without macOS metadata, hidden folders, or names that climb out of their folder. */
export function fileEntries(zip: JSZip): ZipEntry[] {
  const isForeign = (segment: string): boolean => segment === '__MACOSX' || /^\../.test(segment);
  return Object.values(zip.files)
    .filter((file) => !file.dir && !segments(file.unsafeOriginalName ?? file.name).some(isForeign))
    .map((file) => ({ path: normalName(file.name), file }));
}

function segments(name: string): string[] {
  return name.split(/[/\\]/);
}

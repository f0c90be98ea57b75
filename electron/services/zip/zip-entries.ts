import JSZip from 'jszip';
import { LIMITS, requireWithin } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { readLimited } from '../disk/read-limited';

export interface ZipEntry {
  /** The entry's name with forward slashes and nothing ahead of its first folder. */
  path: string;
  file: JSZip.JSZipObject;
}

/** Loads a zip that is whole, within the limits, and free of names that climb out of it. */
export async function loadZip(path: string, given?: Buffer): Promise<JSZip> {
  const bytes =
    given ?? (await readLimited(path, (size) => requireWithin(size, LIMITS.zipMegabytes, path, 'for a zip')));
  if (bytes.toString('latin1', 0, 2) !== 'PK') {
    throw new Failure(
      'not-a-profile',
      `${path} is not a profile: expected a profile folder, a plugin folder that holds profile/, or a zip.`,
    );
  }
  requireFewEntries(path, bytes);
  try {
    const files = Object.values((await JSZip.loadAsync(bytes)).files);
    const escaping = files
      .map((file) => file.unsafeOriginalName ?? file.name)
      .find((name) => segments(name).includes('..'));
    if (escaping)
      throw new Failure(
        'not-allowed',
        `${path} was not opened: its entry ${JSON.stringify(escaping)} leads out of the zip's folder.`,
      );
    await requireSmallUnpacked(path, files);
    // Checking the sums unpacks everything in one go, which is safe only now.
    return await JSZip.loadAsync(bytes, { checkCRC32: true });
  } catch (error) {
    if (error instanceof Failure) throw error;
    const cause = /encrypted/i.test(String(error)) ? 'it is protected by a password' : 'the zip is damaged';
    throw new Failure('read-failed', `Cannot read ${path}: ${cause}.`);
  }
}

/** Counts the marks of the zip's directory, since loading a vast one would take too long. */
function requireFewEntries(path: string, bytes: Buffer): void {
  let count = 0;
  for (let at = -1; (at = bytes.indexOf('PK\x01\x02', at + 1, 'latin1')) >= 0;) {
    if (++count > LIMITS.zipEntries)
      throw new Failure('too-large', `${path} is past the limit of ${LIMITS.zipEntries} entries for a zip.`);
  }
}

/** JSZip has no public way to ask. */
const declaredSize = (file: object): number =>
  (file as { _data?: { uncompressedSize?: number } })._data?.uncompressedSize ?? 0;

/** The sizes that a zip declares are quick to add but can be lies, so this also counts the bytes as they come. */
async function requireSmallUnpacked(path: string, files: JSZip.JSZipObject[]): Promise<void> {
  const allow = (bytes: number): void => requireWithin(bytes, LIMITS.zipMegabytes, path, 'for an unpacked zip');
  allow(files.reduce((sum, file) => sum + declaredSize(file), 0));
  let total = 0;
  for (const file of files) {
    await new Promise((resolve, reject) => {
      const stream = file.nodeStream().on('error', reject).on('end', resolve);
      stream.on('data', (chunk: Buffer) => {
        try {
          allow((total += chunk.length));
        } catch (error) {
          stream.pause();
          reject(error);
        }
      });
    });
  }
}

export function normalName(name: string): string {
  return segments(name)
    .filter((segment) => segment !== '' && segment !== '.')
    .join('/');
}

/** The zip's files, without macOS metadata or hidden folders. */
export function fileEntries(zip: JSZip): ZipEntry[] {
  const isForeign = (segment: string): boolean => segment === '__MACOSX' || /^\../.test(segment);
  return Object.values(zip.files)
    .filter((file) => !file.dir && !segments(file.name).some(isForeign))
    .map((file) => ({ path: normalName(file.name), file }));
}

function segments(name: string): string[] {
  return name.split(/[/\\]/);
}

import JSZip from 'jszip';
import { byPath, type ProfileFile } from '../../../shared/files/profile-file';
import { writeWholeFile } from '../disk/write-file';
import { bundleFiles } from '../encoding/bundle';

// JSZip stores dates in UTC and deflates in JavaScript, so neither the time zone nor the machine's zlib shows.
const FIXED = { date: new Date(Date.UTC(2000, 0, 1, 12)), createFolders: false };

/** The same files always give the same bytes. */
export async function zipProfile(files: readonly ProfileFile[]): Promise<Buffer> {
  const zip = new JSZip();
  for (const { bundledPath: path, bytes } of await bundleFiles([...files].sort(byPath))) {
    const folder = path.slice(0, path.indexOf('/') + 1);
    if (folder) zip.file(folder, null, { ...FIXED, dir: true });
    zip.file(path, bytes, FIXED);
  }
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE', platform: 'DOS' });
}

export async function exportZip(path: string, files: readonly ProfileFile[]): Promise<void> {
  await writeWholeFile(path, await zipProfile(files));
}

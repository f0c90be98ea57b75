import type { RawFile } from '../encoding/encode-file';
import { fileEntries, loadZip, normalName, type ZipEntry } from './zip-entries';

/** A zip with profile files changed and removed. Its other entries, their order and the spelling of names stay. */
export async function updatedZip(zipPath: string, prefix: string, changed: RawFile[], gone: string[]): Promise<Buffer> {
  const zip = await loadZip(zipPath);
  const entries = fileEntries(zip);
  const stored = new Map(entries.map(({ path, file }) => [path, file]));

  for (const { path, bytes } of changed) {
    const old = stored.get(prefix + path);
    zip.file(old?.name ?? nameLikeNeighbours(prefix + path, entries), bytes, {
      createFolders: false,
      comment: old?.comment,
      unixPermissions: old?.unixPermissions,
      dosPermissions: old?.dosPermissions,
    });
  }
  for (const path of gone) {
    const old = stored.get(prefix + path);
    if (old) zip.remove(old.name);
  }

  const platform = entries.some(({ file }) => file.unixPermissions) ? 'UNIX' : 'DOS';
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE', platform });
}

function nameLikeNeighbours(path: string, entries: ZipEntry[]): string {
  const model = entries.find((entry) => entry.path.includes('/'))?.file.name ?? '';
  const lead = model.slice(0, model.length - normalName(model).length);
  return lead + (model.includes('\\') ? path.replaceAll('/', '\\') : path);
}

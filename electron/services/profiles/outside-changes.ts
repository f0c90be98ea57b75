import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { OutsideChanges } from '../../../shared/edits/merge-outside';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { listProfileFiles } from '../disk/find-profile';
import { decodeFile } from '../encoding/decode-file';
import { encodeFiles } from '../encoding/encode-file';
import { bundlePath } from './bundle-beside';
import { bytesByPath, readStored, sameBytes, type ProfileLocation } from './read-profile';

/**
 * A text that changes when the stored files, the zip beside them or the `watched` paths of the plugin do. It reads no
 * file and searches no folder of the plugin, so it is cheap enough to ask for every few seconds.
 */
export async function stampOf(location: ProfileLocation, watched: readonly string[] = []): Promise<string> {
  const [{ kind, path }, bundle] = [location, bundlePath(location)];
  const paths =
    kind === 'zip' ? [path] : (await listProfileFiles(path).catch(() => [])).map((file) => join(path, file));
  if (bundle) paths.push(bundle);
  for (const each of watched) paths.push(join(path, each));
  const stats = await Promise.all(paths.map((file) => stat(file).catch(() => undefined)));
  const marks = stats.map((each, index) => [paths[index], each?.ino, each?.size, each?.ctimeMs]);
  return createHash('sha256').update(JSON.stringify(marks)).digest('base64');
}

/** How the stored files differ from `base`, byte for byte. */
export async function outsideChanges(location: ProfileLocation, base: readonly ProfileFile[]): Promise<OutsideChanges> {
  const [before, stored] = [bytesByPath(await encodeFiles(base)), await readStored(location)];
  const changed = stored.filter(({ path, bytes }) => !sameBytes(before.get(path), bytes));
  return {
    changed: await Promise.all(changed.map(({ path, bytes }) => decodeFile(path, bytes))),
    removed: [...before.keys()].filter((path) => !stored.some((file) => file.path === path)),
  };
}

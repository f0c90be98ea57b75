// A zip or a controller can hold names that a Windows or macOS disk cannot, or cannot tell apart.

import { lstat, rename, rm } from 'node:fs/promises';
import { join, posix, win32 } from 'node:path';
import { onDisk } from './disk-failure';
import { patiently } from './patiently';

/** With a colon, the text would vanish into a hidden stream of another file. */
const NOT_ON_WINDOWS = /[<>:"|?*]|(^|\/)(con|prn|aux|nul|(com|lpt)[1-9]) *(\.|\/|$)/i;

const folded = (path: string): string => path.normalize().toLowerCase();

/** On Windows, one terminal spells a folder `c:\work` and the next `C:\Work`. */
export const isSamePath = (one: string, other: string, platform = process.platform): boolean =>
  (platform === 'win32' ? win32 : posix).relative(one, other) === '';

/** Why this system would not keep each of the `added` paths as a file of its own among `all`, if it would not. */
export function whyNotKept(added: readonly string[], all = added, platform = process.platform): string | undefined {
  if (platform !== 'win32' && platform !== 'darwin') return undefined;
  for (const path of added) {
    if (platform === 'win32' && NOT_ON_WINDOWS.test(path)) return `Windows allows no file called ${path}`;
    const twin = all.find((other) => other !== path && folded(other) === folded(path));
    if (twin) return `${twin} and ${path} would be one file on this system`;
  }
  return undefined;
}

/** Removes a file, unless the disk ignores letter case and it is one of those just `written`: that one is respelled. */
export async function removeOld(folder: string, path: string, written: readonly string[]): Promise<void> {
  const [old, twin] = [join(folder, path), written.find((other) => folded(other) === folded(path))];
  const isTwin = twin !== undefined && (await identityOf(old)) === (await identityOf(join(folder, twin)));
  await onDisk('remove', old, () =>
    patiently(() => (isTwin ? rename(old, join(folder, twin)) : rm(old, { force: true }))),
  );
}

const identityOf = (path: string): Promise<bigint | undefined> =>
  lstat(path, { bigint: true }).then(
    ({ ino }) => ino,
    () => undefined,
  );

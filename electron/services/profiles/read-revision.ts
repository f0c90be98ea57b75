import { realpath } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { ProfileBudget } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { findFile } from '../../../shared/files/positions';
import { byPath, fileKind, type ProfileFile } from '../../../shared/files/profile-file';
import type { Revision } from '../../../shared/host/revisions';
import { SERVER_JSON, serverVersionIn } from '../../../shared/plugin/server-version';
import { oneLine } from '../../../shared/text/words';
import { onDisk } from '../disk/disk-failure';
import { marksProfile } from '../disk/find-profile';
import { decodeFile } from '../encoding/decode-file';
import type { RawFile } from '../encoding/encode-file';
import { listFiles, readBlobs, requireCommit } from '../git/repository';
import { bundlePath } from './bundle-beside';
import type { ProfileLocation } from './read-profile';

const absent = (what: string, ref: string): Failure =>
  new Failure('not-found', oneLine(`${what} at ${ref}: it was not committed then, or it had another place.`));

/** The profile at `location` as a commit has it. `now` is what is checked out. */
export async function readRevision(
  location: ProfileLocation,
  ref: string,
  now: readonly ProfileFile[],
): Promise<Revision> {
  const { files, pluginVersion } = await (location.kind === 'zip'
    ? zipAt(location.path, ref)
    : folderAt(location, ref));
  const decoded = await Promise.all(files.sort(byPath).map(({ path, bytes }) => decodeFile(path, bytes)));
  return { files: decoded.map((file) => asCheckedOut(file, findFile(now, file.path))), pluginVersion };
}

export async function readFileRevision(path: string, ref: string): Promise<Buffer> {
  const real = await onDisk('read', path, () => realpath(path));
  const [bytes] = await readBlobs(dirname(real), await requireCommit(dirname(real), ref), [basename(real)]);
  if (!bytes) throw absent(`There is no ${path}`, ref);
  if (bytes.toString('latin1', 0, 64).startsWith('version https://git-lfs'))
    throw new Failure('not-found', `${path} is kept in Git LFS, so check ${ref} out and compare with that copy.`);
  return bytes;
}

type Stored = { files: RawFile[]; pluginVersion?: string };

async function zipAt(path: string, ref: string): Promise<Stored> {
  const { readZippedProfile } = await import('../zip/read-zip');
  return readZippedProfile(`${path} at ${ref}`, undefined, await readFileRevision(path, ref));
}

async function folderAt(location: ProfileLocation, ref: string): Promise<Stored> {
  const folder = location.path;
  const commit = await requireCommit(folder, ref);
  const listed = await listFiles(folder, commit);
  const linked = listed.find((path) => /^(nodedef|editor|linkdef|nls)$/i.test(path));
  if (linked) throw new Failure('read-failed', `At ${ref}, ${linked} is a link or a submodule, which is not followed.`);
  const paths = listed.filter(fileKind);
  if (!paths.some(marksProfile)) throw absent(`There is no profile in ${folder}`, ref);

  const budget = new ProfileBudget(`${folder} at ${ref}`);
  const files = (await readBlobs(folder, commit, paths)).map((bytes, index) => {
    const path = paths[index]!;
    if (!bytes)
      throw new Failure('read-failed', oneLine(`The repository does not hold the text of ${path} at ${ref}.`));
    budget.take(path, bytes.length);
    return { path, bytes };
  });
  // Git refuses to look above its top folder, where the profile may well be.
  const [server] = bundlePath(location) ? await readBlobs(folder, commit, [SERVER_JSON]).catch(() => []) : [];
  return { files, pluginVersion: server && serverVersionIn((await decodeFile(SERVER_JSON, server)).text) };
}

/** Git may convert line ends as it checks a file out, and that is no change. */
export function asCheckedOut(file: ProfileFile, now: ProfileFile | undefined): ProfileFile {
  if (!now) return file;
  const withEnds = (text: string, end: string): string => text.replace(/\r?\n/g, end);
  if (withEnds(file.text, '\n') === withEnds(now.text, '\n')) return { ...file, text: now.text };
  return now.text.includes('\r\n') && !file.text.includes('\r') ? { ...file, text: withEnds(file.text, '\r\n') } : file;
}

// Zips: finding the profile in one, updating it in place, and writing the one that a controller installs.

import { ProfileBudget } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { fileKind } from '../../../shared/files/profile-file';
import { EXPECTED_PARTS, marksProfile } from '../disk/find-profile';
import type { RawFile } from '../encoding/encode-file';
import { fileEntries, loadZip, normalName, type ZipEntry } from './zip-entries';

/** `prefix` is the folders that wrap the profile, such as `plugin-main/profile/`, or empty. `zipBytes` stand in for the file. */
export async function readZippedProfile(
  zipPath: string,
  known?: string,
  zipBytes?: Buffer,
): Promise<{ prefix: string; files: RawFile[] }> {
  const entries = fileEntries(await loadZip(zipPath, zipBytes));
  const prefix = known ?? findPrefix(zipPath, entries);
  const budget = new ProfileBudget(zipPath);
  const files = new Map<string, RawFile>();
  for (const entry of entries) {
    const path = entry.path.slice(prefix.length);
    if (entry.path.startsWith(prefix) && fileKind(path)) {
      const bytes = await entry.file.async('nodebuffer');
      budget.take(path, bytes.length);
      files.set(path, { path, bytes });
    }
  }
  return { prefix, files: [...files.values()] };
}

/** The names of the zip's files that are no part of its profile, hidden ones too, but not what a file manager leaves. */
export async function entriesBesideProfile(zipPath: string): Promise<string[]> {
  const zip = await loadZip(zipPath);
  const entries = fileEntries(zip);
  let prefix: string | undefined;
  try {
    prefix = findPrefix(zipPath, entries);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  const isOfProfile = ({ path }: ZipEntry): boolean =>
    prefix !== undefined && path.startsWith(prefix) && fileKind(path.slice(prefix.length)) !== undefined;
  const own = new Set(entries.filter(isOfProfile).map(({ file }) => file));
  return Object.values(zip.files)
    .filter((file) => !file.dir && !own.has(file))
    .map(({ name }) => normalName(name))
    .filter((name) => !/(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$)/.test(name));
}

/** The profile nearest the top wins: deeper ones are a plugin's templates or test data. */
function findPrefix(zipPath: string, entries: ZipEntry[]): string {
  const prefixes = new Set<string>();
  for (const { path } of entries) {
    const tail = path.split('/').slice(-2).join('/');
    if (marksProfile(tail)) prefixes.add(path.slice(0, -tail.length));
  }
  const depth = (prefix: string): number => prefix.split('/').length;
  const [first, ...others] = [...prefixes].sort((a, b) => depth(a) - depth(b));
  if (first === undefined) {
    throw new Failure('not-a-profile', `${zipPath} is not a profile: expected ${EXPECTED_PARTS} in it.`);
  }
  const nearest = [first, ...others.filter((prefix) => depth(prefix) === depth(first))];
  if (nearest.length === 1) return first;
  const [named, ...alsoNamed] = nearest.filter((prefix) => /(^|\/)profile\/$/i.test(prefix));
  if (named !== undefined && alsoNamed.length === 0) return named;
  throw new Failure('not-a-profile', `${zipPath} holds several profiles (${nearest.join(', ')}): expected one.`);
}

import { chmod, lstat, readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Failure } from '../../../shared/basics/result';
import { newPluginTexts } from '../../../shared/code/new-plugin';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { CodeLanguage } from '../../../shared/plugin/facts';
import { readProfile } from '../../../shared/profile/read-profile';
import { listOf } from '../../../shared/text/words';
import { onDisk } from '../disk/disk-failure';
import { exists } from '../disk/entries';
import { writeWholeFiles } from '../disk/write-file';
import { encodeFiles, type RawFile } from '../encoding/encode-file';
import { holdsAnything } from '../plugin/plugin-folder';
import { bundlePath } from './bundle-beside';
import { readProfileAt, type ProfileLocation } from './read-profile';

interface Wish {
  readonly name: string;
  readonly language: CodeLanguage;
}

/** What a folder may hold and still be empty to its owner. */
const UNSEEN = /^(\.git|\.DS_Store|Thumbs\.db|desktop\.ini)$/i;
/** The plugin runs without these, so the author's own stay. */
const OPTIONAL = ['README.md', '.gitignore', 'ruff.toml'];

const namesIn = async (folder: string): Promise<string[]> =>
  (await exists(folder)) ? onDisk('read', folder, () => readdir(folder)) : [];

/** Writes the profile and its plugin into a new or empty folder. */
export async function createPlugin(folder: string, wish: Wish, files: readonly ProfileFile[]): Promise<void> {
  const found = (await namesIn(folder)).filter((name) => !UNSEEN.test(name));
  if (found.length > 0)
    throw new Failure('not-allowed', `${folder} already holds ${listOf(found)}. Choose a new or empty folder.`);
  const profile = (await encodeFiles(files)).map(({ path, bytes }) => ({ path: `profile/${path}`, bytes }));
  await writeNew(folder, [...profile, ...codeFor(files, wish)]);
}

/** Writes a plugin beside a saved `profile/`. `kept` names the author's files that stand in for ours. */
export async function createPluginAround(
  location: ProfileLocation,
  wish: Wish,
): Promise<{ folder: string; kept: string[] }> {
  if (!bundlePath(location)) throw new Failure('not-allowed', `${location.path} is not a folder called profile.`);
  const folder = dirname(location.path);
  const code = codeFor((await readProfileAt(location.path)).files, wish);
  const names = await namesIn(folder);
  const rivalOf = ({ path }: RawFile): string[] =>
    names.filter((name) => name.toLowerCase() === path.split('/')[0]!.toLowerCase());
  const inTheWay = new Set(code.filter(({ path }) => !OPTIONAL.includes(path)).flatMap(rivalOf));
  if (inTheWay.size > 0) throw alreadyThere(folder, [...inTheWay]);
  await writeNew(
    folder,
    code.filter((file) => rivalOf(file).length === 0),
  );
  return { folder, kept: code.flatMap(rivalOf) };
}

const alreadyThere = (folder: string, names: readonly string[]): Failure =>
  new Failure('not-allowed', `${folder} already holds ${listOf(names)}, so nothing was written. Choose a new folder.`);

function codeFor(files: readonly ProfileFile[], { name, language }: Wish): RawFile[] {
  const profile = readProfile(files);
  if (profile.nodeDefs.length === 0)
    throw new Failure('not-allowed', 'The profile has no node definition, so the plugin would have no node.');
  const texts = newPluginTexts(profile, name, language);
  return Object.entries(texts).map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
}

async function writeNew(folder: string, files: readonly RawFile[]): Promise<void> {
  if (holdsAnything(folder))
    throw new Failure(
      'not-allowed',
      `A plugin needs a folder of its own, which ${folder} is not. Choose a new folder.`,
    );
  async function lastCheck(): Promise<void> {
    for (const { path } of files)
      if (await lstat(join(folder, path)).catch(() => undefined)) throw alreadyThere(folder, [path]);
  }
  await writeWholeFiles(
    files.map(({ path, bytes }) => ({ path: join(folder, path), bytes })),
    { lastCheck },
  );
  // Some mounted shares have no permissions to set.
  await chmod(join(folder, 'install.sh'), 0o755).catch(() => undefined);
}

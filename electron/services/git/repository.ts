// A repository's past, read with the user's own git: its commits, its tags and their files. Nothing is written or fetched.

import { Failure } from '../../../shared/basics/result';
import type { Revisions } from '../../../shared/host/revisions';
import { nearMiss } from '../../../shared/text/near-miss';
import { oneLine } from '../../../shared/text/words';
import { runGit } from './run-git';

const linesIn = (output: Buffer): string[] => output.toString().split('\n').filter(Boolean);

/** Only the id that this gives goes into other commands. */
async function commitOf(folder: string, ref: string): Promise<string | undefined> {
  if (/^$|^-|\p{Cc}/u.test(ref)) return undefined;
  const [id, ...others] = linesIn(await runGit(folder, 'rev-parse', ['--verify', '--quiet', `${ref}^{commit}`]));
  // For a range, git prints both ends.
  return id !== undefined && others.length === 0 && /^[\da-f]+$/.test(id) ? id : undefined;
}

const MOST_COMMITS = 1000;

/** This uses rev-list, because a repository's config can make `git log` run a program to check signatures. */
async function listCommits(folder: string, head: string): Promise<Revisions['commits']> {
  const format = ['--format=%H %cd %s', '--date=short', '--encoding=UTF-8'];
  const output = await runGit(folder, 'rev-list', [`--max-count=${MOST_COMMITS}`, ...format, head, '--']);
  // Git puts a line "commit <id>" before each one.
  return linesIn(output).flatMap((line) => {
    const [, id, date = '', subject = ''] = /^([\da-f]+) (\S*) (.*)$/s.exec(line) ?? [];
    return id ? [{ id, date, subject: oneLine(subject) }] : [];
  });
}

export async function listRevisions(folder: string): Promise<Revisions> {
  const head = await commitOf(folder, 'HEAD');
  const tags = await runGit(folder, 'for-each-ref', [
    '--sort=-version:refname',
    '--sort=-creatordate',
    '--format=%(refname:strip=2) %(creatordate:short)',
    'refs/tags',
  ]);
  return {
    lastCommit: head?.slice(0, 7),
    commits: head ? await listCommits(folder, head) : [],
    tags: linesIn(tags)
      .map((line) => line.split(' '))
      .map(([name = '', date = '']) => ({ name, date })),
  };
}

export async function requireCommit(folder: string, ref: string): Promise<string> {
  const commit = await commitOf(folder, ref);
  if (commit) return commit;
  const { lastCommit, tags } = await listRevisions(folder);
  if (!lastCommit && tags.length === 0) throw new Failure('not-found', 'The repository has no commits yet.');
  const [isShallow] = linesIn(await runGit(folder, 'rev-parse', ['--is-shallow-repository']));
  const names = tags.map(({ name }) => name);
  const meant = nearMiss(ref, names);
  const advice =
    isShallow === 'true'
      ? ' This clone is shallow: run git fetch --unshallow --tags, or check out with fetch-depth: 0.'
      : meant && ` Did you mean ${meant}?`;
  throw new Failure('not-found', oneLine(`The repository has no tag, branch or commit “${ref}”.${advice ?? ''}`));
}

/** The files and links under `folder` in a commit, relative to it. */
export async function listFiles(folder: string, commit: string): Promise<string[]> {
  return (await runGit(folder, 'ls-tree', ['-r', '-z', '--name-only', commit])).toString().split('\0').filter(Boolean);
}

/** Those of the paths, which are relative to `folder`, that an ignore rule matches. */
export async function ignoredAmong(folder: string, paths: readonly string[]): Promise<string[]> {
  // Without the `./`, git would read a leading colon as a pathspec's magic.
  const asked = paths.map((path) => `./${path}\0`).join('');
  const output = await runGit(folder, 'check-ignore', ['--no-index', '--stdin', '-z'], asked);
  const ignored = new Set(output.toString().split('\0'));
  return paths.filter((path) => ignored.has(`./${path}`));
}

/** The bytes of each path, which is relative to `folder`; undefined where the commit has no such file. */
export async function readBlobs(
  folder: string,
  commit: string,
  paths: readonly string[],
): Promise<(Buffer | undefined)[]> {
  if (paths.some((path) => path.includes('\n')))
    throw new Failure('bad-request', 'Git cannot look up a name that holds a line break.');
  const asked = paths.map((path) => `${commit}:./${path}\n`).join('');
  const output = await runGit(folder, 'cat-file', ['--batch', '--follow-symlinks'], asked);
  let at = 0;
  return paths.map(() => {
    const end = output.indexOf('\n', at);
    const [, kind, size] = /^(?:[\da-f]+ )?([a-z]+) (\d+)$/.exec(output.toString('utf8', at, end)) ?? [];
    at = end + 1 + (size === undefined ? 0 : Number(size) + 1);
    return kind === 'blob' ? output.subarray(end + 1, at - 1) : undefined;
  });
}

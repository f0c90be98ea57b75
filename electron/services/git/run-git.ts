import { execFile } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import which from 'which';
import { LIMITS, MEGABYTE } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { oneLine } from '../../../shared/text/words';

/** These read only objects, refs and ignore files, so no hook, filter, text converter or signature checker runs. */
type Reader = 'rev-parse' | 'rev-list' | 'for-each-ref' | 'ls-tree' | 'cat-file' | 'check-ignore';

const MOST_SECONDS = 30;

const ENVIRONMENT = {
  // A partial clone fetches what it lacks, with whatever program its config names.
  GIT_NO_LAZY_FETCH: '1',
  GIT_ALLOW_PROTOCOL: 'none',
  // A hook is given these, and they would stand in for the profile's own repository.
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  LC_ALL: 'C',
};

async function findGit(): Promise<string> {
  // Windows looks in the working folder first, which may be the repository.
  const isInstalled = (path: string): boolean =>
    process.platform !== 'win32' || dirname(resolve(path)) !== process.cwd();
  const found = (await which('git', { all: true, nothrow: true }))?.find(isInstalled);
  if (found) return found;
  throw new Failure('not-found', 'Git was not found. Install it, or compare with another folder or a zip.');
}

/** What git prints, as bytes. A `--quiet` refusal gives none. */
export async function runGit(folder: string, reader: Reader, args: readonly string[], input = ''): Promise<Buffer> {
  const git = await findGit();
  return new Promise((resolve, reject) => {
    const child = execFile(
      git,
      ['--no-pager', '-c', 'core.fsmonitor=', '-C', folder, reader, ...args],
      {
        encoding: 'buffer',
        env: { ...process.env, ...ENVIRONMENT },
        maxBuffer: LIMITS.zipMegabytes * MEGABYTE,
        timeout: MOST_SECONDS * 1000,
        windowsHide: true,
      },
      (error, stdout, stderr) => {
        const mayFindNothing = args.includes('--quiet') || reader === 'check-ignore';
        if (!error || (error.code === 1 && mayFindNothing)) return resolve(stdout);
        reject(failureOf(folder, error, stderr.toString()));
      },
    );
    // If git ends before it has read this, its own complaint says why.
    child.stdin?.on('error', () => {}).end(input);
  });
}

function failureOf(
  folder: string,
  error: { code?: unknown; killed?: boolean; message: string },
  said: string,
): Failure {
  if (/not a git repository/i.test(said)) return new Failure('not-found', `${folder} is not in a git repository.`);
  if (error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
    return new Failure('too-large', `What git holds for ${folder} is past the limit of ${LIMITS.zipMegabytes} MB.`);
  if (error.killed) return new Failure('read-failed', `Git did not answer within ${MOST_SECONDS} seconds.`);
  if (/promisor|lazy fetch/.test(said))
    return new Failure(
      'not-found',
      'This partial clone has not fetched those files. Check that commit out once first.',
    );
  const cause = said.replace(/^(fatal|error): /gm, '').trim() || error.message;
  return new Failure('read-failed', `Git cannot read ${folder}: ${oneLine(cause.replace(/\s+/g, ' '))}`);
}

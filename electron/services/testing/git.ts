import { execFileSync } from 'node:child_process';

/** Runs git for a test, whatever the machine's own settings. */
export function git(cwd: string, args: string[], input?: Buffer) {
  const who = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  return execFileSync('git', [...who, ...args], { cwd, env, input, encoding: 'utf8', stdio: 'pipe' });
}

/** Commits all that a folder holds, making it a repository if need be. */
export function commitAll(folder: string, ...tags: string[]) {
  git(folder, ['init', '-q']);
  git(folder, ['add', '-A']);
  git(folder, ['commit', '-q', '--allow-empty', '-m', 'A step']);
  for (const tag of tags) git(folder, ['tag', '-a', '-m', tag, tag]);
  return folder;
}

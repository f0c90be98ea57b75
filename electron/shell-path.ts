import { execFile } from 'node:child_process';

const MARK = '--isy-path--';
const TIMEOUT_MS = 5000;

/**
 * An app that the Finder starts has only the system's PATH, without the Python, Node.js and git of Homebrew, pyenv or
 * nvm. This gives the PATH that the author's terminal has, or nothing if their shell will not say.
 */
export function loginShellPath(shell: string): Promise<string | undefined> {
  // Start-up files may print anything. fish would join its own $PATH with spaces, hence printenv.
  const script = `echo ${MARK}; /usr/bin/printenv PATH`;
  return new Promise((resolve) => {
    const options = { timeout: TIMEOUT_MS, killSignal: 'SIGKILL' } as const;
    execFile(shell, ['-i', '-l', '-c', script], options, (_, output) =>
      resolve(new RegExp(`${MARK}\n(.+)\n`).exec(output)?.[1]),
    ).stdin?.end();
  });
}

export async function adoptShellPath(): Promise<void> {
  // With TERM set, a terminal started us, and its PATH may hold an environment that the author activated.
  if (process.platform !== 'darwin' || process.env.TERM) return;
  const path = await loginShellPath(process.env.SHELL || '/bin/zsh');
  if (path) process.env.PATH = path;
}

import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

/** ISY_BUILD_DIR lets two builds live in one checkout. */
export const buildDir = resolve(root, process.env.ISY_BUILD_DIR || 'dist');
export const cliFile = join(buildDir, 'cli/isy-profile.cjs');
export const desktopFile = join(buildDir, 'electron/main.cjs');

/** npm runs a script in the project's root, but a path on its command line is relative to where the user is. */
export const userFolder = process.env.INIT_CWD ?? process.cwd();

/** Runs a command in the project's root and says whether it succeeded. */
export function run(command, args, options = {}) {
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options }).status === 0;
}

export function npm(args) {
  // On Windows npm is a batch file, which only a shell can start.
  return run('npm', args, { shell: process.platform === 'win32' });
}

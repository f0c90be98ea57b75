import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { root } from './project.js';

/** Runs an npm script beside other work. Its output waits in `logFile`, so that it can be shown in one piece. */
export function runInBackground(script, logFile) {
  const log = openSync(logFile, 'w');
  // On Windows npm is a batch file, which only a shell can start.
  const options = { cwd: root, stdio: ['ignore', log, log], shell: process.platform === 'win32' };
  const child = spawn('npm', ['run', '--silent', script], options);
  closeSync(log);
  return new Promise((resolve) => {
    child.on('error', ({ message }) => resolve({ succeeded: false, output: `${message}\n` }));
    child.on('exit', (status) => resolve({ succeeded: status === 0, output: readFileSync(logFile, 'utf8') }));
  });
}

import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { WINDOW_OPENED } from '../electron/services/launch';
import { Failure } from '../shared/basics/result';
import { findElectron } from './find-electron';
import { existingPath, runServe } from './serve';

/** Opens the desktop app and waits for it to close. Where it cannot open, says why and serves instead. */
export async function runDesktop(path: string | undefined): Promise<number> {
  const profile = await existingPath(path);
  const found = await findElectron();
  const obstacle = 'binary' in found ? await runElectron(found.binary, profile) : found.obstacle;
  if (obstacle === undefined) return 0;
  console.log(`The desktop app cannot open because ${obstacle}; serving the same app for a browser instead.`);
  return runServe(profile, {});
}

/** Gives the reason if Electron ended before it had a window. */
function runElectron(binary: string, profile: string | undefined): Promise<string | undefined> {
  // Chromium refuses to start its sandbox as root.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const child = spawn(binary, [...switches, join(__dirname, '../electron/main.cjs'), ...(profile ? [profile] : [])], {
    // Terminals inside Electron-based editors set this, and it would turn Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  let [opened, stopped, output, complaints] = [false, false, '', ''];
  child.stdout.on('data', (chunk: Buffer) => {
    if (opened) return void process.stdout.write(chunk);
    output += chunk.toString();
    opened = output.includes(WINDOW_OPENED);
    if (opened) console.log(WINDOW_OPENED);
  });
  child.stderr.on('data', (chunk: Buffer) => {
    if (opened) process.stderr.write(chunk);
    else complaints += chunk.toString();
  });

  const stop = (signal: NodeJS.Signals): void => {
    stopped = true;
    child.kill(signal);
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);

  return new Promise<string | undefined>((resolve, reject) => {
    child.on('error', (error) => resolve(`Electron did not start (${error.message})`));
    child.on('close', (code, signal) => {
      const ending = signal ?? `exit code ${code}`;
      if (stopped || (opened && code === 0)) resolve(undefined);
      else if (opened) reject(new Failure('internal', `The desktop app ended with ${ending}.`));
      else resolve(`Electron did not start (${likelyCause(complaints) ?? ending})`);
    });
  }).finally(() => process.off('SIGINT', stop).off('SIGTERM', stop));
}

/** Chromium logs many harmless errors, each behind a bracketed prefix. */
function likelyCause(complaints: string): string | undefined {
  const lines = complaints.split(/\r?\n/).filter((line) => line.trim() !== '');
  const line = lines.find((candidate) => /FATAL|display|shared librar/i.test(candidate)) ?? lines.at(-1);
  return line?.replace(/^\[[^\]]*\]\s*/, '');
}

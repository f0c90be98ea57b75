import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../electron/services/testing/scratch';
import { cliFile } from '../../scripts/lib/project.js';

interface Options {
  env?: Record<string, string | undefined>;
  cwd?: string;
  /** Another copy of the built command. */
  file?: string;
}

/** Starts the built `isy-profile`; `output` grows as it prints. */
export function start(args: string[], { env, cwd, file = cliFile }: Options) {
  const child = spawn(process.execPath, [file, ...args], {
    cwd,
    env: { ...process.env, ISY_PASSWORD: undefined, ISY_PROFILE_DESIGNER_HOME: scratchFolder(), ...env },
  });
  onTestFinished(() => void child.kill());
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return { child, output };
}

/** Runs the built `isy-profile` to its end. */
export async function runCli(args: string[], options: Options = {}) {
  const { child, output } = start(args, options);
  const [code] = await once(child, 'close');
  return { code: code as number, ...output };
}

/** Runs the built `isy-profile` until it prints a URL, and leaves it serving for the rest of the test. */
export function startServing(args: string[], options: Options = {}) {
  const { child, output } = start(args, options);
  return new Promise<{ url: string; stdout: string; stderr: string }>((resolve, reject) => {
    child.stdout.on('data', () => {
      const url = /(http:\S+)\n/.exec(output.stdout)?.[1];
      if (url) resolve({ url, ...output });
    });
    child.on('close', () => reject(new Error(`isy-profile ended without a URL: ${output.stderr}`)));
  });
}

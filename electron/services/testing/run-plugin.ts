import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { readFolder } from '../../../shared/testing/reference';
import type { PolyglotOptions } from '../polyglot/options';
import { Polyglot } from '../polyglot/polyglot';
import { pluginLibraries } from './plugin-libraries';
import { scratchFolder, type Tree } from './scratch';
import { startIsy } from './servers';

/** The stand-in for Polyglot, in slot 3 of a virtual ISY, until the test ends. */
export async function startPolyglot(options: Partial<PolyglotOptions> = {}) {
  const { isy = await startIsy(), profile = [] } = options;
  const polyglot = await Polyglot.start({ isy, slot: 3, profile, readProfile: async () => profile, ...options });
  onTestFinished(() => polyglot.close());
  return { isy, polyglot };
}

/** Runs `main` of a plugin made of `files` on its real interface, against the stand-in, until the test ends. */
export async function runPlugin(context, main: string, files: Tree, options: Partial<PolyglotOptions> = {}) {
  const { python, nodePath } = pluginLibraries(context);
  const cwd = scratchFolder(files);
  const readProfile = async () => readFolder(join(cwd, 'profile'));
  const { isy, polyglot } = await startPolyglot({ readProfile, ...options });

  const child = spawn(main.endsWith('.py') ? python : process.execPath, [main], {
    cwd,
    env: { PATH: process.env.PATH, NODE_PATH: nodePath, PG3INIT: polyglot.init },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await closed;
  });

  const logs = join(cwd, 'logs');
  const logFile = () => existsSync(logs) && readdirSync(logs).find((name) => /^debug.*\.log$/.test(name));
  return {
    isy,
    polyglot,
    /** The interface's log, which is also where Python's output and tracebacks go. */
    log: () => (logFile() ? readFileSync(join(logs, logFile()), 'utf8') : ''),
  };
}

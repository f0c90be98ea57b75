import { spawn } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import { errorMessage } from '../disk/disk-failure';
import type { Guard } from './guard';
import type { Plan } from './plan-run';

const SIGNAL_GRACE_MS = 1000;
const NOT_PASSED_ON = /^(ISY_PASSWORD|ELECTRON_\w+)$/i;

export interface PluginProcess {
  readonly stdout: Readable;
  readonly stderr: Readable;
  /** How it ended, as in `with exit code 1`. */
  readonly ended: Promise<string>;
  /** In good order first, where the platform has a signal for that. The guard sees to its descendants. */
  end(): Promise<void>;
}

/** Windows has neither process groups nor SIGTERM, and there a detached process would open a console. */
export const hasProcessGroups = (platform: NodeJS.Platform): boolean => platform !== 'win32';

export function spawnPlugin(plan: Plan, copy: string, init: string, guard: Guard): PluginProcess {
  const child = spawn(plan.program!, [`./${plan.entry}`], {
    cwd: copy,
    env: { ...environmentFor(plan, process.env), PWD: copy, PG3INIT: init },
    detached: hasProcessGroups(process.platform),
    windowsHide: true,
  });
  const { pid, stdin, stdout, stderr } = child;
  if (pid !== undefined) guard.watch(pid);
  // Polyglot gives it this way too.
  stdin.on('error', () => {}).write(`${init}\n`);
  const ended = new Promise<string>((resolve) => {
    child.once('exit', (code, signal) => resolve(signal ? `by the signal ${signal}` : `with exit code ${code}`));
    child.on('error', (error) => resolve(`because ${plan.program} could not be run (${errorMessage(error)})`));
  });

  async function end(): Promise<void> {
    if (pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
    const moment = (): Promise<unknown> => Promise.race([ended, pause(SIGNAL_GRACE_MS, undefined, { ref: false })]);
    if (hasProcessGroups(process.platform) && child.kill('SIGTERM')) await moment();
    if (child.kill('SIGKILL')) await moment();
  }
  return { stdout, stderr, ended, end };
}

function environmentFor({ folder, program }: Plan, ours: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  // Windows spells it Path.
  const pathName = Object.keys(ours).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const searchPath = (...places: (string | undefined)[]): string => places.filter(Boolean).join(delimiter);
  return {
    ...Object.fromEntries(Object.entries(ours).filter(([name]) => !NOT_PASSED_ON.test(name))),
    [pathName]: searchPath(dirname(program!), ours[pathName]),
    // The copy has lost the packages in the folders above the plugin.
    NODE_PATH: searchPath(...foldersAbove(folder).map((each) => join(each, 'node_modules')), ours.NODE_PATH),
    // The plugin's virtual environment is linked, so bytecode would land in the author's folder.
    PYTHONDONTWRITEBYTECODE: '1',
    PYTHONUNBUFFERED: '1',
    PYTHONUTF8: '1',
    PYTHON_COLORS: '0',
  };
}

const foldersAbove = (folder: string): string[] =>
  dirname(folder) === folder ? [] : [dirname(folder), ...foldersAbove(dirname(folder))];

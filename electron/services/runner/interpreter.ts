import { readdir } from 'node:fs/promises';
import { dirname, join, posix, resolve, win32 } from 'node:path';
import which from 'which';
import type { RunPlan } from '../../../shared/host/plugin-run';
import { exists } from '../disk/entries';

export type Language = RunPlan['language'];

const USUAL_ENVIRONMENTS = ['.venv', 'venv', 'env'];

export const environmentPython = (environment: string, platform: NodeJS.Platform): string =>
  platform === 'win32' ? win32.join(environment, 'Scripts', 'python.exe') : posix.join(environment, 'bin', 'python');

/** The names to look up, the best first. Never this process's own program, which may be Electron. */
export function usualPrograms(language: Language, platform: NodeJS.Platform): string[] {
  // Without Python, Windows has a `python` that only opens its store.
  if (platform === 'win32') return language === 'python' ? ['py.exe', 'python.exe'] : ['node.exe'];
  const name = language === 'python' ? 'python3' : 'node';
  // An app that the Finder starts has none of the shell's PATH.
  if (platform === 'darwin') return [name, `/opt/homebrew/bin/${name}`, `/usr/local/bin/${name}`];
  return [name, language === 'python' ? 'python' : 'nodejs'];
}

/** Links are not followed: a virtual environment's Python is one, and works only under its own name. */
export async function findProgram(names: readonly string[]): Promise<string | undefined> {
  for (const name of names) {
    const found = await which(name, { nothrow: true });
    if (found) return resolve(found);
  }
  return undefined;
}

/** The Python of a virtual environment in the plugin's folder, if one works on this machine. */
export async function ownPython(folder: string): Promise<string | undefined> {
  const pythons: string[] = [];
  for (const name of new Set([...USUAL_ENVIRONMENTS, ...(await readdir(folder)).sort()]))
    if (await exists(join(folder, name, 'pyvenv.cfg')))
      pythons.push(environmentPython(join(folder, name), process.platform));
  return findProgram(pythons);
}

/** Where a Python in `bin/` or `Scripts\` keeps its libraries and settings. */
export const prefixOf = (program: string): string => dirname(dirname(program));

export function installCommand(language: Language, platform: NodeJS.Platform): string {
  const isPython = language === 'python';
  if (platform === 'win32') return `winget install ${isPython ? 'Python.Python.3.12' : 'OpenJS.NodeJS.LTS'}`;
  if (platform === 'darwin') return `brew install ${isPython ? 'python' : 'node'}`;
  if (platform === 'freebsd') return `sudo pkg install ${isPython ? 'python3' : 'node npm'}`;
  return `sudo apt install ${isPython ? 'python3 python3-venv' : 'nodejs npm'}`;
}

/** As it would be typed into the platform's shell. */
export function commandLine(words: readonly string[], platform: NodeJS.Platform = process.platform): string {
  const quoted = (word: string): string => {
    if (platform === 'win32') return /^[\w@:./\\-]+$/.test(word) ? word : `"${word}"`;
    return /^[\w@:./+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
  };
  return words.map(quoted).join(' ');
}

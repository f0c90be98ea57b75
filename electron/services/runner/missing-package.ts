import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { exists } from '../disk/entries';
import { peek } from '../plugin/plugin-folder';
import { commandLine, environmentPython, prefixOf } from './interpreter';
import type { Plan } from './plan-run';

/** Well-known packages that are imported under another name. */
const PYTHON_PACKAGES = new Map(
  Object.entries({
    bs4: 'beautifulsoup4',
    Crypto: 'pycryptodome',
    cv2: 'opencv-python',
    dateutil: 'python-dateutil',
    dotenv: 'python-dotenv',
    jwt: 'PyJWT',
    OpenSSL: 'pyOpenSSL',
    paho: 'paho-mqtt',
    PIL: 'pillow',
    pkg_resources: 'setuptools<81',
    serial: 'pyserial',
    socketio: 'python-socketio',
    udi_interface: 'udi-interface',
    usb: 'pyusb',
    websocket: 'websocket-client',
    yaml: 'PyYAML',
  }),
);

/** The package that an error says could not be imported. */
export const missingPackageIn = (text: string): string | undefined =>
  (/No module named '(\w+)[\w.]*'/.exec(text) ??
    /Cannot find (?:module|package) '((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/.exec(text))?.[1];

/** Says so, with the command that installs it. Nothing, if the name is that of the plugin's own code. */
export async function explainMissing(name: string, { folder, language, program }: Plan): Promise<string | undefined> {
  if (language === 'python' && (await exists(join(folder, name)))) return undefined;
  const cure = language === 'python' ? await pythonCure(name, folder, program!) : await nodeCure(name, folder);
  return `The package ${name} is not installed for ${program}. Install it with: ${cure}`;
}

async function nodeCure(name: string, folder: string): Promise<string> {
  const isListed = (await peek(join(folder, 'package.json'))).includes(`"${name}"`);
  return commandLine(['npm', 'install', '--prefix', folder, ...(isListed ? [] : [name])]);
}

async function pythonCure(name: string, folder: string, python: string): Promise<string> {
  const [file, wanted] = [join(folder, 'requirements.txt'), PYTHON_PACKAGES.get(name) ?? name];
  const plain = (text: string): string => text.toLowerCase().replace(/#.*|<.*|[-_.]/g, '');
  const listed = plain(await peek(file));
  const packages = [...(listed.trim() ? ['-r', file] : []), ...(listed.includes(plain(wanted)) ? [] : [wanted])];
  const pipInstall = (program: string): string => commandLine([program, '-m', 'pip', 'install', ...packages]);

  const environment = await peek(join(prefixOf(python), 'pyvenv.cfg'));
  // An environment that uv made has no pip.
  if (/^uv\s*=/m.test(environment)) return commandLine(['uv', 'pip', 'install', '--python', python, ...packages]);
  if (environment || !(await isManagedBySystem(python))) return pipInstall(python);
  const own = join(folder, '.venv');
  return `${commandLine([python, '-m', 'venv', own])} && ${pipInstall(environmentPython(own, process.platform))}`;
}

/** Such a Python's pip refuses to install (PEP 668). */
async function isManagedBySystem(python: string): Promise<boolean> {
  const libraries = join(prefixOf(await realpath(python).catch(() => python)), 'lib');
  for (const name of await readdir(libraries).catch((): string[] => []))
    if (name.startsWith('python3') && (await exists(join(libraries, name, 'EXTERNALLY-MANAGED')))) return true;
  return false;
}

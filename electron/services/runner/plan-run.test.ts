import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { skipOn } from '../testing/platforms';
import { scratchFolder } from '../testing/scratch';
import { nodePlugin, pythonPlugin } from '../testing/small-plugins';
import { guardCommand } from './guard';
import { commandLine, environmentPython, installCommand, usualPrograms } from './interpreter';
import { explainMissing, missingPackageIn } from './missing-package';
import { planRun } from './plan-run';
import { hasProcessGroups } from './plugin-process';

const interpreter = process.execPath;
const STARTER = 'import udi_interface\npoly = udi_interface.Interface([])\n';

test('finds the entry point behind a shell wrapper', async () => {
  const tree = { 'server.json': '{"executable": "go.sh"}', 'go.sh': '#!/bin/sh\npython3 ./main.py\n' };
  const plan = await planRun(scratchFolder({ ...pythonPlugin(), ...tree }), { interpreter });
  expect(plan).toMatchObject({
    language: 'python',
    entry: 'main.py',
    command: commandLine([interpreter, './main.py']),
  });
});

test('offers candidates when server.json names none, and takes only one of them', async () => {
  const folder = scratchFolder({ ...pythonPlugin(STARTER), 'server.json': '{', 'other.py': STARTER });
  expect(await planRun(folder, { interpreter })).toMatchObject({
    entry: undefined,
    candidates: ['main.py', 'other.py'],
  });
  expect((await planRun(folder, { interpreter, entry: 'other.py' })).entry).toBe('other.py');
  expect((await planRun(folder, { interpreter, entry: '../x.py' })).entry).toBeUndefined();
});

test("the plugin's environment comes before the chosen interpreter, but not before --python", async () => {
  const folder = scratchFolder({
    ...pythonPlugin(),
    'e/pyvenv.cfg': '',
    'e/bin/python': '',
    'e/Scripts/python.exe': '',
  });
  const own = environmentPython(join(folder, 'e'), process.platform);
  chmodSync(own, 0o755);
  expect((await planRun(folder, { interpreter })).program).toBe(own);
  expect((await planRun(folder, { python: interpreter })).program).toBe(interpreter);
  expect((await planRun(folder, { python: 'no-such' })).obstacle.message).toContain('no program at no-such');
});

test.for([
  [pythonPlugin('try:\n    import polyinterface\nexcept ImportError:\n    import pgc_interface as polyinterface'), 2],
  [nodePlugin("const Polyglot = require(cloud ? 'pgc_interface' : 'polyinterface');"), 2],
  [pythonPlugin('from polyglot.nodeserver_api import Node'), 1],
  [{ ...pythonPlugin('import udi_interface as polyinterface'), 'old.py': 'import polyinterface' }, undefined],
  [nodePlugin(), undefined],
] as const)('tells an older Polyglot (%#)', async ([tree, generation]) => {
  const { obstacle } = await planRun(scratchFolder(tree), { interpreter });
  expect(obstacle?.message.split('.')[0]).toBe(generation && `This is a Polyglot ${generation} plugin`);
});

test('the cure for a missing package fits the plugin and its Python', async (context) => {
  skipOn(context, ['win32'], 'the commands are spelled for a POSIX shell');
  const folder = scratchFolder({
    'requirements.txt': 'udi_interface>=3\n',
    'nodes/a.py': '',
    'uv/pyvenv.cfg': 'uv = 0.5\n',
    'usr/lib/python3.12/EXTERNALLY-MANAGED': '',
  });
  const cure = async (error: string, program: string, language = 'python') =>
    (await explainMissing(missingPackageIn(error), { folder, language, program: join(folder, program) }))
      ?.split('with: ')[1]
      .replaceAll(`${folder}/`, '');
  const [udi, yaml] = ["No module named 'udi_interface'", "No module named 'yaml'"];
  expect(await cure(udi, 'p/bin/py')).toBe('p/bin/py -m pip install -r requirements.txt');
  expect(await cure(yaml, 'uv/bin/py')).toBe('uv pip install --python uv/bin/py -r requirements.txt PyYAML');
  expect(await cure(udi, 'usr/bin/py')).toBe(
    'usr/bin/py -m venv .venv && .venv/bin/python -m pip install -r requirements.txt',
  );
  expect(await cure("No module named 'nodes.b'", 'py')).toBeUndefined();
  expect(await cure("Cannot find module '@a/b/c'", 'node', 'javascript')).toBe(`npm install --prefix ${folder} @a/b`);
  expect(missingPackageIn("Cannot find module './lamp'")).toBeUndefined();
});

test('the choices for Windows and macOS', () => {
  expect(usualPrograms('python', 'win32')[0]).toBe('py.exe');
  expect(usualPrograms('javascript', 'darwin')).toContain('/opt/homebrew/bin/node');
  expect(environmentPython('C:\\p\\.venv', 'win32')).toBe('C:\\p\\.venv\\Scripts\\python.exe');
  expect(commandLine(['C:\\My Python\\python.exe', './a.py'], 'win32')).toBe('"C:\\My Python\\python.exe" ./a.py');
  expect(commandLine(["/it's/python"], 'darwin')).toBe(`'/it'\\''s/python'`);
  expect(installCommand('python', 'win32')).toMatch(/^winget install Python/);
  expect(installCommand('javascript', 'darwin')).toBe('brew install node');
  expect([hasProcessGroups('win32'), hasProcessGroups('darwin')]).toEqual([false, true]);
  expect(guardCommand('darwin')).toMatchObject({ program: '/bin/sh', detached: true });
  const { program, args } = guardCommand('win32');
  expect([program, ...args].join(' ').length).toBeLessThan(8191); // The longest line that cmd.exe takes.
  expect(Buffer.from(args.at(-1), 'base64').toString('utf16le')).toContain('Stop-Process');
});

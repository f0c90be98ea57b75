import { readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readProfileAt } from '../profiles/read-profile';
import { pluginLibraries } from '../testing/plugin-libraries';
import { readTree, scratchFolder } from '../testing/scratch';
import { nodePlugin, pythonPlugin } from '../testing/small-plugins';
import { VirtualIsy } from '../virtual-isy/virtual-isy';
import { planRun } from './plan-run';
import { startPlugin } from './runner';
import { changeStoredSettings, readStoredSettings } from './stored-settings';

const SLOW = { timeout: 40_000 };

async function start(folder: string, python?: string, home?: string) {
  const isy = new VirtualIsy();
  await isy.listen();
  const [plan, { files }] = [await planRun(folder, { python }), await readProfileAt(folder)];
  const plugin = await startPlugin({ plan, files, isy, slot: 1, home });
  onTestFinished(() => plugin.stop().then(() => isy.close()));
  const send = (id: string) => plugin.act({ kind: 'command', address: 'lamp', id, values: [] });
  return { plugin, send, soon: (part) => expect.poll(() => plugin.state()[part], { timeout: 30_000 }) };
}

test('a Python plugin: stored parameters, raised handlers, a crash, and an untouched folder', SLOW, async (context) => {
  const { python } = pluginLibraries(context);
  const [folder, home] = [scratchFolder(pythonPlugin()), scratchFolder()];
  await changeStoredSettings(home, folder, { kind: 'parameters', parameters: { name: 'Porch' } });
  const { plugin, send, soon } = await start(folder, python, home);
  await soon('nodes').toMatchObject([{ name: 'Porch' }]);

  await send('RAISE');
  await soon('flags').toHaveLength(1);
  await plugin.act({ kind: 'discover' });
  await soon('flags').toHaveLength(2);
  await plugin.act({ kind: 'polls', shortSeconds: 7, longSeconds: 70 });
  await send('QUIT');
  await soon('phase').toBe('crashed');
  const { flags, timeline } = plugin.state();
  expect(flags).toMatchObject([
    { kind: 'exception', message: "The plugin raised KeyError: 'nothing'", at: { path: '../main.py', line: 11 } },
    { kind: 'exception', message: 'The plugin raised RuntimeError: no bridge', at: { path: '../main.py', line: 25 } },
    { kind: 'crash', message: expect.stringContaining('with exit code 3') },
  ]);
  expect(timeline.find(({ text }) => text.includes('Handled here')).frames).toEqual([{ path: '../main.py', line: 22 }]);
  expect(timeline.find(({ text }) => text.includes('PG3INIT=')).text).not.toMatch(/[\w+/]{60}/);

  expect(readTree(folder)).toEqual(pythonPlugin());
  expect(await readStoredSettings(home, folder)).toMatchObject({ parameters: { name: 'Porch' }, shortPollSeconds: 7 });
  const [stored] = readdirSync(join(home, 'plugins'));
  expect(statSync(join(home, 'plugins', stored)).mode & 0o077).toBe(0);
});

test('a Node.js plugin: a raised handler and a crash', SLOW, async (context) => {
  const folder = scratchFolder(nodePlugin());
  symlinkSync(pluginLibraries(context).nodePath, join(folder, 'node_modules'));
  const { plugin, send, soon } = await start(folder);
  await soon('nodes').toHaveLength(1);
  await send('RAISE');
  await soon('flags').toHaveLength(1);
  await send('QUIT');
  await soon('phase').toBe('crashed');
  expect(plugin.state().flags).toMatchObject([
    { kind: 'exception', message: expect.stringContaining('raised TypeError'), at: { path: '../main.js', line: 10 } },
    { kind: 'crash', message: expect.stringContaining('with exit code 3') },
  ]);
  expect(plugin.startFailure).toBeUndefined();
});

test.for([
  [pythonPlugin('import udi_interface\nimport not_here\n'), /^The package not_here .* -m pip install not_here$/, 2],
  [nodePlugin("require('polyinterface-v3');\nrequire('not-here');\n"), /npm install --prefix \S+ not-here$/, 2],
  [pythonPlugin('\n\ndef (:\n'), /exit code 1.*SyntaxError/, 3],
  [nodePlugin('\n\nlet let;\n'), /exit code 1.*SyntaxError/, 3],
] as const)('says why a plugin could not start, and where (%#)', SLOW, async ([tree, why, line], context) => {
  const { python, nodePath } = pluginLibraries(context);
  const folder = scratchFolder(tree);
  symlinkSync(nodePath, join(folder, 'node_modules'));
  const { plugin, soon } = await start(folder, python);
  await soon('phase').toBe('crashed');
  expect(plugin.startFailure).toMatch(why);
  expect(plugin.state().flags.at(-1)).toMatchObject({ kind: 'crash', at: { line } });
});

const RESTARTS_ONCE = `import os, udi_interface
poly = udi_interface.Interface([])
poly.start()
poly.ready()
if os.path.exists('mark'):
    poly.Notices['run'] = 'second'
else:
    open('mark', 'w').close()
    poly.restart()
poly.runForever()
`;

test('a plugin that asks for a restart gets one, and keeps its files', SLOW, async (context) => {
  const { plugin, soon } = await start(scratchFolder(pythonPlugin(RESTARTS_ONCE)), pluginLibraries(context).python);
  await soon('settings').toMatchObject({ notices: { run: 'second' } });
  await plugin.stop();
  expect(plugin.state()).toMatchObject({ phase: 'stopped', flags: [] });
});

test('an import that fails after the interface has started is a failed start too', SLOW, async (context) => {
  const code = 'import udi_interface\nudi_interface.Interface([]).start()\nimport not_here\n';
  const { plugin, soon } = await start(scratchFolder(pythonPlugin(code)), pluginLibraries(context).python);
  await soon('flags').toMatchObject([{ kind: 'exception', message: expect.stringContaining('pip install not_here') }]);
  await plugin.stop();
  expect(plugin.startFailure).toContain('pip install not_here');
});

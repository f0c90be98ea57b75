import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { needsSignals, skipOn } from '../electron/services/testing/platforms';
import { pluginLibraries } from '../electron/services/testing/plugin-libraries';
import { scratchFolder } from '../electron/services/testing/scratch';
import { nodePlugin, pythonPlugin } from '../electron/services/testing/small-plugins';
import { readSend } from './read-send';
import { runCli, start } from './testing/run-cli';

const SLOW = { timeout: 40_000 };

test('reads a --send, and names what is wrong with one', () => {
  expect(readSend(' a  SET =40 T=21.5/4 M="on the a/b"/145 P=a/b').values).toEqual([
    ['', { value: '40' }],
    ['T', { value: '21.5', uom: '4' }],
    ['M', { value: 'on the a/b', uom: '145' }],
    ['P', { value: 'a/b' }],
  ]);
  expect(() => readSend('a =40')).toThrow('expected ADDRESS COMMAND');
  expect(() => readSend('a DON 40')).toThrow('=VALUE for the unnamed parameter, not 40');
  expect(() => readSend('a DON =4/parsecs')).toThrow('parsecs is not a unit');
  expect(() => readSend('a DON =4 =5')).toThrow('given twice');
  expect(() => readSend('a DON M="on')).toThrow('not closed');
});

test('sends commands, prints only JSON, and stores nothing', SLOW, async (context) => {
  const { python } = pluginLibraries(context);
  const home = scratchFolder();
  const args = [
    '--param',
    'name=A=B',
    '--send',
    'lamp DON =40',
    '--send',
    'lamp MODE TO=2',
    '--seconds',
    '3',
    '--json',
  ];
  const { code, stdout, stderr } = await runCli(['run', scratchFolder(pythonPlugin()), '--python', python, ...args], {
    env: { ISY_PROFILE_DESIGNER_HOME: home },
  });
  const statuses = { ST: { value: '40', uom: 51, shown: '40%' }, GV0: { value: '2', uom: 25, shown: 'Night' } };
  expect(JSON.parse(stdout)).toEqual({
    nodes: [{ address: 'lamp', nodeDef: 'lamp', name: 'A=B', statuses }],
    flags: [],
  });
  expect([code, stderr, readdirSync(home)]).toEqual([0, '', []]);
});

test('nodes that appear together all get their commands in a short run', SLOW, async (context) => {
  const tree = pythonPlugin();
  const addMany = "for at in range(20):\n        poly.addNode(Lamp(poly, f'n{at}', f'n{at}', f'Lamp {at}'))";
  const code = String(tree['main.py']).replace(/poly\.addNode.*/, addMany);
  const sends = Array.from({ length: 20 }, (_, at) => ['--send', `n${at} DON =7`]).flat();
  const folder = scratchFolder({ ...tree, 'main.py': code });
  const args = ['run', folder, '--python', pluginLibraries(context).python, ...sends, '--seconds', '3', '--json'];
  const { nodes, flags } = JSON.parse((await runCli(args)).stdout);
  expect([nodes.map(({ statuses }) => statuses.ST.value), flags]).toEqual([Array(20).fill('7'), []]);
});

test('Ctrl+C ends with a report; a raised handler and a lost --send fail the run', SLOW, async (context) => {
  needsSignals(context);
  const env = { NODE_PATH: pluginLibraries(context).nodePath };
  const args = ['run', scratchFolder(nodePlugin()), '--send', 'lump DON', '--send', 'lamp RAISE'];
  const { child, output } = start(args, { env });
  await expect.poll(() => output.stdout, { timeout: 30_000 }).toContain('TypeError');
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([1, null]);
  expect(output.stdout).toMatch(/flag exception: main\.js:10: The plugin raised TypeError/);
  expect(output.stdout).toContain('no node lump appeared. The plugin has lamp.\n1 node, 2 flags\n');
});

test.for([
  [pythonPlugin('import polyinterface'), {}, /This is a Polyglot 2 plugin/],
  [pythonPlugin(), { PATH: '' }, /Python 3 was not found\. Install it with: \w+/],
  [nodePlugin(), { NODE_PATH: '' }, /npm install --prefix \S+ polyinterface-v3/],
] as const)('exits with 2 and one line when it cannot start (%#)', SLOW, async ([tree, env, why], context) => {
  if ('PATH' in env) skipOn(context, ['darwin'], 'Homebrew’s Python is found without a PATH');
  const { code, stdout, stderr } = await runCli(['run', scratchFolder(tree), '--json'], { env });
  expect([code, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringMatching(why), '']]);
});

/** A zombie has ended; in a container nothing may collect it. */
function isRunning(pid: string) {
  if (process.platform !== 'linux') return spawnSync('ps', ['-p', pid]).status === 0;
  try {
    return !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z');
  } catch {
    return false;
  }
}

const STUBBORN = `
const stay = 'process.on("SIGTERM", () => {}); setTimeout(() => {}, 60000)';
const child = (detached) => require('child_process').spawn(process.execPath, ['-e', stay], { detached }).pid;
eval(stay);
console.log('family', process.pid, child(false), child(true), 'end');
`;

test.for(['SIGINT', 'SIGKILL'] as const)('%s leaves no process and no folder behind', SLOW, async (signal, context) => {
  needsSignals(context);
  const TMPDIR = scratchFolder();
  const { child, output } = start(['run', scratchFolder(nodePlugin(STUBBORN))], { env: { TMPDIR } });
  await expect.poll(() => output.stdout, { timeout: 30_000 }).toMatch(/family .* end/);
  const family = /family (.*) end/.exec(output.stdout)[1].split(' ');
  const left = () => [...family.filter(isRunning), ...readdirSync(TMPDIR)];
  expect(left()).toHaveLength(4);
  child.kill(signal);
  await expect.poll(left, { timeout: 20_000 }).toEqual([]);
});

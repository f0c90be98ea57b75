import { expect, test } from 'vitest';
import { createPlugin } from '../electron/services/profiles/new-plugin';
import { pluginLibraries } from '../electron/services/testing/plugin-libraries';
import { scratchFolder } from '../electron/services/testing/scratch';
import { isShortRun } from '../shared/testing/effort';
import { starter } from '../shared/testing/profiles';
import { runCli } from './testing/run-cli';

/** For each starter, what is sent, and what its first node then shows. */
const RUNS = {
  dimmer: [['DON', 'DIM', 'DIM', 'BRT', 'RR =2.5', 'QUERY'], { ST: '90/51', RR: '2.5/58' }],
  thermostat: [
    ['CLISPC =78/17', 'BOOST TEMP=21.5/4', 'CLIMD =2', 'PRESET =3'],
    { CLISPC: '78/17', CLISPH: '21.5/4', CLIMD: '2/67', GV0: '3/25' },
  ],
  'colour-light': [['DON =40', 'COLOUR H=120 S=50', 'DOF'], { ST: '0/51', GV0: '120/149', GV1: '50/51' }],
  'weather-station': [[], {}],
};

const cases = Object.keys(RUNS)
  .slice(0, isShortRun ? 1 : undefined)
  .flatMap((name) => ['python', 'javascript'].map((language) => [name, language]));

test.for(cases)('a new %s in %s is clean, runs and answers', { timeout: 60_000 }, async ([name, language], context) => {
  const [folder, profile, [sends, expected]] = [scratchFolder(), starter(name), RUNS[name]];
  await createPlugin(folder, { name: 'Tom\'s """ %s\n💡', language }, profile.files);
  const checked = await runCli(['check', folder, '--code', '--strict']);
  expect([checked.code, checked.stderr]).toEqual([0, '']);
  expect(checked.stdout).toMatch(/(\d+) of \1 node definitions? matched/);

  const { python, nodePath } = pluginLibraries(context);
  const address = profile.nodeDefs[0].id.slice(0, 14);
  const args = [...sends.flatMap((send) => ['--send', `${address} ${send}`]), '--seconds', '2', '--json'];
  const { code, stdout, stderr } = await runCli(['run', folder, '--python', python, ...args], {
    env: { NODE_PATH: nodePath },
  });
  const { nodes, flags } = JSON.parse(stdout);
  expect([flags, stderr, code]).toEqual([[], '', 0]);
  expect(nodes.map(({ nodeDef }) => nodeDef)).toEqual(profile.nodeDefs.map(({ id }) => id));
  const statuses = Object.entries(nodes[0].statuses).map(([id, { value, uom }]) => [id, `${value}/${uom}`]);
  expect(Object.fromEntries(statuses)).toMatchObject(expected);
});

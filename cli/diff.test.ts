import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LAMP, under } from '../electron/services/testing/samples';
import { readTree, scratchFolder } from '../electron/services/testing/scratch';
import { runCli } from './testing/run-cli';

const lampWith = (old, text) =>
  scratchFolder(Object.fromEntries(Object.entries(LAMP).map(([path, each]) => [path, each.replace(old, text)])));

test('exits with 1 only for a breaking change, and warns of an unchanged version', async () => {
  const old = scratchFolder(LAMP);
  expect(await runCli(['diff', old, old])).toEqual({ code: 0, stdout: 'Nothing changes for users.\n', stderr: '' });
  expect(await runCli(['diff', old, lampWith('= Level', '= Glow')])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("before: 'Lamp' Level is 75%\n    after:  'Lamp' Glow is 75%"),
    stderr: expect.stringContaining('version is still 1.0.0'),
  });
  const { code, stdout } = await runCli(['diff', old, lampWith('max="100"', 'max="99"'), '--json']);
  expect([code, JSON.parse(stdout)]).toEqual([
    1,
    {
      changes: [{ kind: 'range-narrowed', breaking: true, message: expect.stringContaining('0 to 99') }],
      versionWarning: 'The profile changed, but its version is still 1.0.0.',
    },
  ]);
});

test('giving bounds to a range is harmless, and a new version needs no warning', async () => {
  const unbounded = lampWith(' max="100"', '');
  const { code, stdout } = await runCli(['diff', unbounded, scratchFolder({ ...LAMP, 'version.txt': '2' }), '--json']);
  expect([code, JSON.parse(stdout)]).toEqual([
    0,
    { changes: [{ kind: 'range-bounded', breaking: false, message: expect.stringContaining('(0 to 100)') }] },
  ]);
});

test('knows the plugin’s profile_version, and cannot run on a malformed file', async () => {
  const plugin = (tree) => scratchFolder({ ...under('profile/', tree), 'server.json': '{"profile_version": 3}' });
  const edited = { ...LAMP, 'version.txt': '2', 'nls/en_us.txt': '' };
  expect((await runCli(['diff', plugin(LAMP), plugin(edited)])).stderr).toContain(
    'server.json is still 3. If the plugin uploads its profile only when',
  );
  expect(await runCli(['diff', plugin(LAMP), lampWith('</editors>', '')])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('malformed'),
  });
});

test('a profile goes to JSON and comes back as a folder that means the same', async () => {
  const cwd = scratchFolder(under('lamp/', LAMP));
  expect((await runCli(['export', 'lamp', '-o', 'lamp.json'], { cwd })).stdout).toBe(
    'Wrote lamp.json. JSON cannot carry the version.\n',
  );
  await runCli(['export', 'lamp.json', '-o', 'back'], { cwd });
  expect(readTree(join(cwd, 'back'))['nls/en_us.txt']).toBe('ND-lamp-NAME = Lamp\nST-LAMP-ST-NAME = Level\n');
  expect((await runCli(['diff', 'lamp', 'back'], { cwd })).stdout).toBe('Nothing changes for users.\n');
});

test('one plugin is taken out of a controller’s reply', async () => {
  const instances = ['3', '7'].map((id) => ({ id, nodedefs: [{ id: `node${id}` }] }));
  const cwd = scratchFolder({ 'reply.json': JSON.stringify({ families: [{ id: '10', instances }] }) });
  expect((await runCli(['export', 'reply.json', '-o', 'out'], { cwd })).stderr).toContain('slots 3, 7');
  await runCli(['export', 'reply.json', '-o', 'out', '--instance', '7'], { cwd });
  expect(readTree(join(cwd, 'out'))['nodedef/nodedefs.xml']).toContain('node7');
});

import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { git } from '../electron/services/testing/git';
import { LAMP, under, zipOf } from '../electron/services/testing/samples';
import { readTree, scratchFolder } from '../electron/services/testing/scratch';
import { cliFile } from '../scripts/lib/project.js';
import { runCli } from './testing/run-cli';

const UNUSED = {
  ...LAMP,
  'editor/editors.xml': LAMP['editor/editors.xml']
    .replace('</editors>', '  <editor id="OLD"><range uom="25" subset="0" nls="OLD"/></editor>\n</editors>')
    .replaceAll('\n', '\r\n'),
  'nls/en_us.txt': Buffer.from(`# caf\xe9\r\n${LAMP['nls/en_us.txt']}OLD-0 = Old`, 'latin1'),
};

test('fixes until nothing is left, and hints only when asked', async () => {
  const cwd = scratchFolder(UNUSED);
  await runCli(['check', '.', '--fix'], { cwd });
  expect(readTree(cwd)['editor/editors.xml']).toContain('OLD');
  const { code, stdout } = await runCli(['check', '.', '--fix', '--hints'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toMatch(/Fixed editor-unused in editor\/editors.xml[^]*Fixed nls-unused[^]*0 warnings, 1 hint\n$/);
  expect(readTree(cwd)['editor/editors.xml']).toBe(LAMP['editor/editors.xml'].replaceAll('\n', '\r\n'));
  expect(readTree(cwd)['nls/en_us.txt']).not.toContain('OLD');
});

test('leaves a guess to the author, and fails on it', async () => {
  const cwd = scratchFolder({ ...LAMP, 'nodedef/nodedefs.xml': LAMP['nodedef/nodedefs.xml'].replace('LEVEL', 'LEVL') });
  const before = readTree(cwd);
  expect(await runCli(['check', '.', '--fix'], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^Nothing can be fixed[^]*error editor-undefined/),
  });
  expect(readTree(cwd)).toEqual(before);
});

test('keeps what a file that the plugin writes may use', async () => {
  const main = "import udi_interface\nopen('profile/nodedef/made.xml', 'w').write('')\n";
  const cwd = scratchFolder({ ...under('profile/', UNUSED), 'server.json': '{"executable":"a.py"}', 'a.py': main });
  await runCli(['check', '.', '--fix', '--hints'], { cwd });
  expect(readTree(cwd)['profile/editor/editors.xml']).toContain('OLD');
});

test('a dry run writes nothing, and git makes the same bytes of its diff', async () => {
  const tree = under('sub/my lämp/', UNUSED);
  const [patched, fixed] = [scratchFolder(tree), scratchFolder(tree)];
  const args = ['check', 'my lämp', '--fix', '--hints'];
  const { stdout } = spawnSync(process.execPath, [cliFile, ...args, '--dry-run'], { cwd: `${patched}/sub` });
  expect(readTree(patched)).toEqual(readTree(fixed));
  git(patched, ['init', '-q']);
  git(`${patched}/sub`, ['apply'], stdout);
  await runCli(args, { cwd: `${fixed}/sub` });
  expect(readTree(`${patched}/sub`)).toEqual(readTree(`${fixed}/sub`));
  expect(JSON.stringify(readTree(fixed))).not.toContain('OLD');
});

test('fixes a zip with --json, and refuses a JSON profile', async () => {
  const cwd = scratchFolder({ 'p.zip': await zipOf(under('profile/', UNUSED)) });
  const fix = async () => JSON.parse((await runCli(['check', 'p.zip', '--fix', '--hints', '--json'], { cwd })).stdout);
  expect((await fix()).fixed).toContainEqual(expect.objectContaining({ rule: 'editor-unused', fix: 'Remove it' }));
  expect(await fix()).toMatchObject({ editors: 1, fixed: [] });
  await runCli(['export', 'p.zip', '-o', 'p.json'], { cwd });
  expect(await runCli(['check', 'p.json', '--fix'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is a JSON profile'),
  });
});

import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { git } from '../electron/services/testing/git';
import { LAMP, under, zipOf } from '../electron/services/testing/samples';
import { readTree, scratchFolder } from '../electron/services/testing/scratch';
import { cliFile } from '../scripts/lib/project.js';
import { nodeXml } from '../shared/testing/profiles';
import { runCli } from './testing/run-cli';

const REPEATED = '  <editor id="OLD"><range uom="25" subset="0" nls="OLD"/></editor>\n';

/** An editor that is unused and defined twice, and a label that is repeated. */
const UNTIDY = {
  ...LAMP,
  'editor/editors.xml': LAMP['editor/editors.xml']
    .replace('</editors>', `${REPEATED}${REPEATED}</editors>`)
    .replaceAll('\n', '\r\n'),
  'nls/en_us.txt': Buffer.from(`# caf\xe9\r\n${LAMP['nls/en_us.txt']}OLD-0 = Old\nOLD-0 = Old`, 'latin1'),
};

const countOf = (text, word) => text.split(word).length - 1;

test('fixes hints only when asked, and deletes nothing but copies', async () => {
  const cwd = scratchFolder(UNTIDY);
  await runCli(['check', '.', '--fix'], { cwd });
  expect(readTree(cwd)['editor/editors.xml']).toBe(
    UNTIDY['editor/editors.xml'].replace(REPEATED.replace('\n', '\r\n'), ''),
  );
  expect(countOf(readTree(cwd)['nls/en_us.txt'], 'OLD-0')).toBe(2);
  const { code, stdout } = await runCli(['check', '.', '--fix', '--hints'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Fixed nls-duplicate in nls\/en_us.txt[^]*hint editor-unused/);
  expect(countOf(readTree(cwd)['nls/en_us.txt'], 'OLD-0')).toBe(1);
  expect(readTree(cwd)['editor/editors.xml']).toContain('OLD');
});

test('writes only the formats that it reports', async () => {
  const parameter = (id) => `<p id="${id}" editor="_56_0"/>`;
  const accepts = `<cmd id="RUN">${parameter('ZONE')}${parameter('MINS')}</cmd><cmd id="SET">${parameter('ZONE')}</cmd>`;
  const cwd = scratchFolder({
    'nodedef/n.xml': `<nodeDefs>${nodeXml({ accepts })}</nodeDefs>`,
    'nls/en_us.txt':
      'ND-n-NAME = N\nCMD-RUN-NAME = Run\nCMD-SET-NAME = Set\nCMDP-ZONE-NAME = Zone\nCMDP-MINS-NAME = Time\n',
  });
  const { fixed } = JSON.parse((await runCli(['check', '.', '--fix', '--json'], { cwd })).stdout);
  expect(fixed).toMatchObject([{ rule: 'format-missing', message: expect.stringContaining('RUN') }]);
  expect(readTree(cwd)['nls/en_us.txt'].match(/^PGM\S*/gm)).toEqual(['PGM-CMD-N-RUN-FMT']);
});

test('leaves a file with a merge conflict alone, and fails on it', async () => {
  const labels = `${LAMP['nls/en_us.txt']}; old\n<<<<<<< HEAD\nA-1 = One\n=======\nA-1 = Uno\n>>>>>>> topic\n`;
  const cwd = scratchFolder({ ...LAMP, 'nls/en_us.txt': labels });
  expect(await runCli(['check', '.', '--fix'], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('error merge-conflict: Git has left a merge conflict'),
  });
  expect(readTree(cwd)['nls/en_us.txt']).toBe(labels);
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

test('writes no label that a file which the plugin writes may hold', async () => {
  const labelsAfterFix = async (main) => {
    const profile = under('profile/', { ...LAMP, 'nls/en_us.txt': '' });
    const cwd = scratchFolder({
      ...profile,
      'server.json': '{"executable":"a.py"}',
      'a.py': `import udi_interface\n${main}`,
    });
    await runCli(['check', '.', '--fix'], { cwd });
    return readTree(cwd)['profile/nls/en_us.txt'];
  };
  expect(await labelsAfterFix('')).toContain('-NAME');
  expect(await labelsAfterFix("open('profile/nls/en_us.txt', 'w').write('')")).toBe('');
});

test('a dry run writes nothing, and git makes the same bytes of its diff', async () => {
  const tree = under('sub/my lämp/', UNTIDY);
  const [patched, fixed] = [scratchFolder(tree), scratchFolder(tree)];
  const args = ['check', 'my lämp', '--fix', '--hints'];
  const { stdout } = spawnSync(process.execPath, [cliFile, ...args, '--dry-run'], { cwd: `${patched}/sub` });
  expect(readTree(patched)).toEqual(readTree(fixed));
  git(patched, ['init', '-q']);
  git(`${patched}/sub`, ['apply'], stdout);
  await runCli(args, { cwd: `${fixed}/sub` });
  expect(readTree(`${patched}/sub`)).toEqual(readTree(`${fixed}/sub`));
  expect(countOf(JSON.stringify(readTree(fixed)), 'OLD-0')).toBe(1);
});

test('fixes a zip with --json, and refuses a JSON profile', async () => {
  const cwd = scratchFolder({ 'p.zip': await zipOf(under('profile/', UNTIDY)) });
  const fix = async () => JSON.parse((await runCli(['check', 'p.zip', '--fix', '--hints', '--json'], { cwd })).stdout);
  expect((await fix()).fixed).toContainEqual(expect.objectContaining({ rule: 'id-duplicate', fix: 'Remove the copy' }));
  expect(await fix()).toMatchObject({ editors: 2, fixed: [] });
  await runCli(['export', 'p.zip', '-o', 'p.json'], { cwd });
  expect(await runCli(['check', 'p.json', '--fix'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is a JSON profile'),
  });
});

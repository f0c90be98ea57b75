import { expect, it } from 'vitest';
import { LAMP } from '../electron/services/testing/samples';
import { scratchFolder } from '../electron/services/testing/scratch';
import { runCli } from './testing/run-cli';

it.each([
  ['check', "missing required argument 'path'"],
  ['check . --jsno', "unknown option '--jsno'"],
  ['check nowhere', 'no such file or folder'],
  ['chekc', 'no such file or folder'],
  ['chekc .', 'too many arguments'],
  ['export .', '--output'],
  ['serve --port 70000', 'from 0 to 65535'],
  ['serve nowhere', 'no such file or folder'],
])('ends “%s” with exit code 2 and one line', async (line, cause) => {
  const { code, stdout, stderr } = await runCli(line.split(' '), { cwd: scratchFolder(LAMP) });
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/^isy-profile: .*\n$/);
  expect(stderr).toContain(cause);
});

it('prints its help and version', async () => {
  expect(await runCli(['--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('upload [options] <path>'),
  });
  expect(await runCli(['--version'])).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
});

it('takes option values that start with a minus or an equals sign', async () => {
  const cwd = scratchFolder({
    'nodedef/a.xml': `<nodeDefs><nodeDef id="n"><sts><st id="ST" editor="E"/></sts>
      <cmds><accepts><cmd id="DON"><p id="" editor="E"/></cmd></accepts></cmds></nodeDef></nodeDefs>`,
    'editor/a.xml': '<editors><editor id="E"><range uom="4" min="-50" max="50"/></editor></editors>',
  });
  const preview = async (flags: string) =>
    (await runCli(`preview . --node n --name N ${flags}`.split(' '), { cwd })).stdout;
  expect(await preview('--status ST --op < --value -17')).toContain('-17');
  expect(await preview('--command DON --set =42')).toContain('42');
});

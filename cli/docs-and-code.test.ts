import { expect, test } from 'vitest';
import { LAMP, asFiles, under } from '../electron/services/testing/samples';
import { scratchFolder } from '../electron/services/testing/scratch';
import { codeModelOf } from '../shared/code/code-model';
import { javascriptClass } from '../shared/code/javascript';
import { pythonClass } from '../shared/code/python';
import { readProfile } from '../shared/profile/read-profile';
import { runCli } from './testing/run-cli';

test('docs prints the language asked for', async () => {
  const cwd = scratchFolder(under('lights/profile/', { ...LAMP, 'nls/de_de.txt': 'ND-lamp-NAME = Lampe' }));
  expect((await runCli(['docs', 'lights', '--language', 'de_DE'], { cwd })).stdout).toMatch(
    /^# lights\n[^]*## Lampe\n/,
  );
  expect(await runCli(['docs', 'lights', '--language', 'fr'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no language fr'),
  });
});

test('code prints what the app generates', async () => {
  const [cwd, profile] = [scratchFolder(LAMP), readProfile(asFiles(LAMP))];
  const code = (...flags) => runCli(['code', '.', '--language', ...flags], { cwd });
  const model = codeModelOf(profile, profile.nodeDefs[0]);
  expect((await code('python')).stdout).toBe(pythonClass(model));
  expect((await code('javascript', '--node', 'lamp')).stdout).toBe(javascriptClass(model));
  expect((await code('python', '--node', 'fan')).stderr).toContain('choose from lamp');
});

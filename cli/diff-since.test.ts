import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { commitAll, git } from '../electron/services/testing/git';
import { LAMP, under, zipOf } from '../electron/services/testing/samples';
import { scratchFolder } from '../electron/services/testing/scratch';
import { runCli } from './testing/run-cli';

const NODES = 'nodedef/nodedefs.xml';
const BROKEN = LAMP[NODES].replace(/<st .*?>/, '');
const since = (cwd, ref, path = '.', env = {}) => runCli(['diff', `--since=${ref}`, path], { cwd, env });
const refusal = (cause) => ({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });

test('compares a plugin in a sub-folder with a tag, from a hook too', async () => {
  const tree = { ...under('my lämp/profile/', LAMP), 'my lämp/server.json': '{"profile_version": "7"}' };
  const cwd = commitAll(scratchFolder(tree), 'v1;$(x)');
  writeFileSync(join(cwd, 'my lämp/profile', NODES), BROKEN);
  expect(await since(commitAll(cwd), 'v1;$(x)', 'my lämp', { GIT_DIR: '.git' })).toEqual({
    code: 1,
    stdout: expect.stringContaining('BREAKING status-removed'),
    stderr: expect.stringContaining('server.json is still 7'),
  });
});

test('reads bytes, and takes converted line ends for no change', async () => {
  const nls = Buffer.from('ND-lamp-NAME = L\xe4mp\n', 'latin1');
  const cwd = commitAll(scratchFolder({ ...LAMP, 'nls/en_us.txt': nls }));
  for (const path of [NODES, 'nls/en_us.txt']) rmSync(join(cwd, path));
  git(cwd, ['-c', 'core.autocrlf=true', 'checkout', '.']);
  expect(readFileSync(join(cwd, NODES), 'utf8')).toContain('\r\n');
  expect(await since(cwd, 'HEAD')).toEqual({ code: 0, stdout: 'Nothing changes for users.\n', stderr: '' });
});

test('compares a zip and a JSON profile', async () => {
  const cwd = scratchFolder({ 'out/p.zip': await zipOf(LAMP), ...under('now/', { ...LAMP, [NODES]: BROKEN }) });
  await runCli(['export', 'out/p.zip', '-o', 'p.json'], { cwd });
  commitAll(cwd);
  for (const path of ['out/p.zip', 'p.json']) {
    await runCli(['export', 'now', '-o', path], { cwd });
    expect((await since(cwd, 'HEAD', path)).stdout).toContain('status-removed');
  }
});

test('says why there is nothing to compare with', async () => {
  const cwd = scratchFolder(under('profile/', LAMP));
  expect(await since(cwd, 'HEAD')).toEqual(refusal('is not in a git repository'));
  expect(await since(cwd, 'HEAD', '.', { PATH: scratchFolder() })).toEqual(refusal('Git was not found'));
  git(cwd, ['init', '-q']);
  expect(await since(cwd, 'HEAD')).toEqual(refusal('no commits yet'));
  git(cwd, ['commit', '--allow-empty', '-m', 'Nothing']);
  git(cwd, ['tag', 'first']);
  commitAll(cwd);
  expect(await since(cwd, 'first')).toEqual(refusal('There is no profile in'));
  expect(await since(cwd, 'firsd')).toEqual(refusal('Did you mean first?'));
  for (const ref of ['--all', '^HEAD', 'first..HEAD', ''])
    expect(await since(cwd, ref)).toEqual(refusal(`no tag, branch or commit “${ref}”`));
  const clone = scratchFolder();
  git(clone, ['clone', '--depth=1', pathToFileURL(cwd).href, '.']);
  expect(await since(clone, 'first')).toEqual(refusal('shallow'));
});

test('runs no program that the config names, even for a file that a partial clone lacks', async () => {
  const origin = commitAll(scratchFolder({ ...LAMP, '.gitattributes': '* filter=x diff=x' }), 'v1');
  writeFileSync(join(origin, NODES), BROKEN);
  git(commitAll(origin), ['config', 'uploadpack.allowFilter', 'true']);
  const [cwd, mark] = [scratchFolder(), join(scratchFolder(), 'ran')];
  git(cwd, ['clone', '--filter=blob:none', pathToFileURL(origin).href, '.']);
  for (const key of ['core.fsmonitor', 'core.pager', 'filter.x.smudge', 'diff.x.textconv', 'remote.origin.uploadpack'])
    git(cwd, ['config', key, `touch '${mark}'; false`]);
  expect((await since(cwd, 'HEAD')).code).toBe(0);
  expect(await since(cwd, 'v1')).toEqual(refusal('partial clone'));
  expect(existsSync(mark)).toBe(false);
});

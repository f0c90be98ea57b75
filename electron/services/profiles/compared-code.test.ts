import { existsSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { commitAll, git } from '../testing/git';
import { startHost } from '../testing/host';
import { needsLinks } from '../testing/platforms';
import { LAMP, under } from '../testing/samples';
import { scratchFolder } from '../testing/scratch';

const READ = { 'server.json': '{"executable": "start"}', 'main.py': 'a = 1\n', 'nodes/lamp.js': 'b = 1;\n' };
const NOT_READ = {
  '.env': 'KEY=1',
  '.github/job.py': '',
  'login.json': '{}',
  'README.md': '',
  'profile/make.py': '',
  'node_modules/x/index.js': '',
  'env/pyvenv.cfg': '',
  'env/bin/activate.py': '',
  'copy/server.json': '{}',
  'copy/main.py': '',
  'copy/profile/version.txt': '1',
};
const PLUGIN = { ...under('profile/', LAMP), ...READ, ...NOT_READ };

const textsOf = ({ files }) => Object.fromEntries(files.map(({ path, text }) => [path.replace('../', ''), text]));

async function open(folder: string) {
  const host = startHost({ initialPath: folder });
  const grant = (await host.value('start')).initial.value.grant.id;
  return {
    list: () => host.value('listRevisions', { grant }),
    read: (ref: string) => host.value('readRevision', { grant, ref }),
  };
}

test('a commit gives the code that the plugin reader would take, and nothing else', async () => {
  const folder = commitAll(scratchFolder({ ...PLUGIN, start: '#!/bin/sh\n' }), 'v1');
  writeFileSync(join(folder, 'main.py'), 'a = 2\r\n');
  rmSync(join(folder, 'nodes/lamp.js'));
  const { files, code } = await (await open(folder)).read('v1');
  // The line ends are those of the checked-out file.
  expect(textsOf(code)).toEqual({ ...READ, start: '#!/bin/sh\n', 'main.py': 'a = 1\r\n' });
  expect(code.leftOut).toEqual([]);
  expect(files.map(({ path }) => path).sort()).toEqual(Object.keys(LAMP).sort());
});

test('a file that git ignores, or that is in a submodule, does not count as new', async () => {
  const folder = commitAll(scratchFolder({ ...PLUGIN, '.gitignore': '*keys.py\n', 'lib/api.py': '' }));
  git(folder, ['rm', '-r', '--cached', 'lib']);
  git(folder, ['update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},lib`]);
  git(folder, ['commit', '-m', 'Make lib a submodule']);
  for (const name of ['my keys.py', 'sample-keys.py', 'new.py']) writeFileSync(join(folder, name), '');
  git(folder, ['add', '--force', 'sample-keys.py']);
  git(folder, ['commit', '-m', 'Add a sample']);
  expect((await (await open(folder)).read('HEAD~1')).code.leftOut).toEqual(['../lib/api.py', '../my keys.py']);
});

test('a committed link that leads out of the repository is not followed', async (context) => {
  needsLinks(context);
  const folder = scratchFolder(PLUGIN);
  symlinkSync(join(scratchFolder({ 'keys.py': 'KEY = 1' }), 'keys.py'), join(folder, 'keys.py'));
  const { code } = await (await open(commitAll(folder))).read('HEAD');
  expect(textsOf(code)).toEqual(READ);
  expect(code.leftOut).toEqual(['../keys.py']);
});

test('the profile is compared even where the repository does not reach the code', async () => {
  const folder = scratchFolder(PLUGIN);
  commitAll(join(folder, 'profile'));
  const { files, code } = await (await open(folder)).read('HEAD');
  expect(files).toHaveLength(Object.keys(LAMP).length);
  expect(code.failure).toContain('is not in a git repository');
});

test('lists the commits, newest first, with any subject', async () => {
  const folder = commitAll(scratchFolder(LAMP));
  git(folder, ['commit', '--allow-empty', '--allow-empty-message', '-m', '']);
  git(folder, ['commit', '--allow-empty', '-m', 'Küche: 100% \x1b[1m\n\nA body']);
  const { list, read } = await open(folder);
  const { commits } = await list();
  expect(commits.map(({ subject }) => subject)).toEqual(['Küche: 100%  [1m', '', 'A step']);
  expect(commits.map(({ id, date }) => `${id} ${date}\n`).join('')).toBe(git(folder, ['log', '--format=%H %cs']));
  expect((await read(commits[2].id)).code).toBeUndefined();
});

test('runs no program that the config names, to list commits or to read code', async () => {
  const origin = commitAll(scratchFolder({ ...PLUGIN, '.gitattributes': '* filter=x diff=x' }), 'v1');
  writeFileSync(join(origin, 'main.py'), 'a = 2\n');
  git(commitAll(origin), ['config', 'uploadpack.allowFilter', 'true']);
  const folder = scratchFolder();
  git(folder, ['clone', '--filter=blob:none', pathToFileURL(origin).href, '.']);
  const signed = git(folder, ['cat-file', 'commit', 'HEAD']).replace(
    '\n\n',
    '\ngpgsig -----BEGIN PGP SIGNATURE-----\n\n',
  );
  git(folder, [
    'update-ref',
    'HEAD',
    git(folder, ['hash-object', '-tcommit', '-w', '--stdin'], Buffer.from(signed)).trim(),
  ]);
  const mark = join(scratchFolder(), 'ran');
  const program = join(scratchFolder(), 'program');
  writeFileSync(program, `#!/bin/sh\ntouch '${mark}'\nfalse\n`, { mode: 0o755 });
  for (const key of ['core.fsmonitor', 'gpg.program', 'filter.x.clean', 'diff.x.textconv', 'remote.origin.uploadpack'])
    git(folder, ['config', key, program]);
  git(folder, ['config', 'log.showSignature', 'true']);
  writeFileSync(join(folder, 'new.py'), '');

  const { list, read } = await open(folder);
  expect((await list()).commits).toHaveLength(2);
  expect(textsOf((await read('HEAD')).code)['main.py']).toBe('a = 2\n');
  expect((await read('v1')).code.failure).toContain('partial clone');
  expect(existsSync(mark)).toBe(false);
});

test('another folder and a zip of a whole plugin give their code, when it is asked for', async () => {
  const folder = commitAll(scratchFolder(PLUGIN));
  const zip = join(scratchFolder(), 'plugin.zip');
  const profileZip = join(scratchFolder(), 'profile.zip');
  git(folder, ['archive', '--prefix=plugin-main/', '-o', zip, 'HEAD']);
  git(folder, ['archive', '-o', profileZip, 'HEAD:profile']);
  const host = startHost();
  const codeOf = async (purpose: string, path: string, withCode = true) =>
    (await host.value('read', { grant: await host.pick(purpose, path), withCode })).code;
  expect(textsOf(await codeOf('open-folder', folder))).toEqual(READ);
  expect(textsOf(await codeOf('open-zip', zip))).toEqual(READ);
  expect(await codeOf('open-zip', profileZip)).toBeUndefined();
  expect(await codeOf('open-folder', folder, false)).toBeUndefined();
});

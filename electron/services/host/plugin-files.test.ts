import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startHost } from '../testing/host';
import { needsLinks } from '../testing/platforms';
import { asFiles, LAMP, under } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';

async function open(more = {}) {
  const tree = { ...under('profile/', LAMP), 'server.json': '{}', 'main.py': 'a = 1\n', ...more };
  const outer = scratchFolder({ ...under('lamp/', tree), 'other/x.py': 'theirs\n' });
  const folder = join(outer, 'lamp');
  const host = startHost({ initialPath: folder });
  const grant = (await host.value('start')).initial.value.grant.id;
  const read = (known = {}) => host.value('readPlugin', { grant, known });
  const save = (base, files) => host.call('save', { grant, base, files });
  return { outer, folder, host, grant, read, save };
}

test('saving code keeps its encoding, line ends and executable bit', async () => {
  const old = '# coding: latin-1\r\nname = "caf\xe9"\r\nlevel = 1\n';
  const { folder, read, save } = await open({ 'main.py': Buffer.from(old, 'latin1') });
  chmodSync(join(folder, 'main.py'), 0o755);
  const { mode } = statSync(join(folder, 'main.py'));
  const [file] = (await read()).changed;
  const added = asFiles({ '../nodes/deep/new.py': 'b = 2\n' });
  await save([file], [{ ...file, text: file.text.replace('= 1', '= 2') }, ...added]);
  expect(readTree(folder)).toMatchObject({ 'main.py': old.replace('= 1', '= 2'), 'nodes/deep/new.py': 'b = 2\n' });
  expect(statSync(join(folder, 'main.py')).mode).toBe(mode);
});

test('a change to the code on disk stops the whole save, and so does a file where a new one should go', async () => {
  const { folder, save } = await open();
  const before = readTree(folder);
  const mine = asFiles({ ...LAMP, 'version.txt': '2', '../main.py': 'mine\n' });
  for (const base of [{ ...LAMP, '../main.py': 'older\n' }, LAMP])
    expect(await save(asFiles(base), mine)).toMatchObject({ code: 'changed-outside' });
  expect(readTree(folder)).toEqual(before);
});

test.for([
  ['../../other/x.py', 'bad-request'],
  ['../a/../../other/x.py', 'bad-request'],
  ['../.git/hooks/x.py', 'bad-request'],
  ['../install.sh', 'not-allowed'],
  ['../README.md', 'not-allowed'],
  ['../profile/x.py', 'not-allowed'],
  ['../node_modules/x.js', 'not-allowed'],
  ['../env/lib/x.py', 'not-allowed'],
  ['../linked/x.py', 'not-allowed'],
  ['../linked/new/x.py', 'not-allowed'],
  ['../linked.py', 'not-allowed'],
  ['../broken.py', 'not-allowed'],
])('%s is neither written nor deleted', async ([path, code], context) => {
  needsLinks(context);
  const { outer, folder, save } = await open({ 'env/pyvenv.cfg': '', 'install.sh': 'theirs\n' });
  const before = readTree(outer);
  const links = { linked: 'other', 'linked.py': 'other/x.py', 'broken.py': 'other/none.py' };
  for (const [name, target] of Object.entries(links)) symlinkSync(join(outer, target), join(folder, name));
  const [theirs, mine] = [asFiles({ [path]: 'theirs\n' }), asFiles({ [path]: 'mine\n' })];
  for (const result of [await save([], mine), await save(theirs, mine), await save(theirs, [])])
    expect(result).toMatchObject({ code });
  for (const name of Object.keys(links)) rmSync(join(folder, name));
  expect(readTree(outer)).toEqual(before);
});

test('a file is not saved under two names at once', async (context) => {
  needsLinks(context);
  const { folder, save } = await open();
  symlinkSync('main.py', join(folder, 'twin.py'));
  const both = (one, other) => asFiles({ '../main.py': one, '../twin.py': other });
  expect((await save(both('a = 1\n', 'a = 1\n'), both('one', 'other'))).message).toContain(
    'twin.py is a link to main.py',
  );
  expect(readFileSync(join(folder, 'main.py'), 'utf8')).toBe('a = 1\n');
});

test('a profile that stands in no plugin gets no code beside it', async () => {
  const { folder, read, save } = await open();
  rmSync(join(folder, 'server.json'));
  expect(await read()).toMatchObject({ isPlugin: false, changed: [] });
  expect(await save([], asFiles({ '../new.py': '' }))).toMatchObject({ code: 'not-allowed' });
  expect(existsSync(join(folder, 'new.py'))).toBe(false);
});

test('the stamp sees new, changed and deleted code but no log, and only changed files cross', async () => {
  const { folder, host, grant, read } = await open({ 'nodes/a.py': '', 'logs/debug.log': '' });
  let { digests } = await read();
  async function after(change) {
    const stamp = await host.value('stamp', { grant });
    change();
    if (stamp === (await host.value('stamp', { grant }))) return 'unseen';
    const reply = await read(digests);
    digests = reply.digests;
    return reply.changed.map(({ path }) => path);
  }
  expect(await after(() => writeFileSync(join(folder, 'logs/debug.log'), 'line'))).toBe('unseen');
  expect(await after(() => writeFileSync(join(folder, 'main.py'), 'a = 22\n'))).toEqual(['../main.py']);
  expect(await after(() => mkdirSync(join(folder, 'nodes/more')))).toEqual([]);
  expect(await after(() => writeFileSync(join(folder, 'nodes/more/b.py'), ''))).toEqual(['../nodes/more/b.py']);
  expect(await after(() => rmSync(join(folder, 'nodes/a.py')))).toEqual([]);
  expect(digests).not.toHaveProperty(['../nodes/a.py']);
});

test('nothing that sends a profile away takes code', async () => {
  const { host, grant } = await open();
  const request = { grant, connection: 'c', slot: 1, job: 'j', files: asFiles({ ...LAMP, '../main.py': '' }) };
  for (const method of ['exportZip', 'saveAs', 'planUpload', 'upload', 'startExample'])
    expect((await host.call(method, request)).message).toContain('"../main.py" is not a profile file');
});

test('the bundle beside the profile is made of, and compared with, its own files', async () => {
  const { host, grant, read } = await open();
  await read();
  const { path } = await host.value('exportBundle', { grant });
  expect(readFileSync(path, 'latin1')).not.toContain('main.py');
  expect(await host.value('findStaleBundle', { grant })).toEqual({});
});

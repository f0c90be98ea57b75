import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { starter } from '../../../shared/testing/profiles';
import { startHost } from '../testing/host';
import { scratchFolder } from '../testing/scratch';

const { files } = starter('dimmer');
const wish = { name: 'Lamp', language: 'python' };
const saved = (more) =>
  scratchFolder({ ...Object.fromEntries(files.map(({ path, text }) => [`profile/${path}`, text])), ...more });

async function create(folder, request = {}) {
  const host = startHost();
  const grant = await host.pick('plugin-folder', folder);
  return { host, result: await host.call('createPlugin', { grant, ...wish, files, ...request }) };
}

async function createAround(folder) {
  const { value, pick, call } = startHost();
  const { grant } = await value('open', { grant: await pick('open-folder', folder) });
  return call('createPlugin', { grant: grant.id, ...wish });
}

test('makes a plugin in a new folder, which then opens', async () => {
  const folder = join(scratchFolder(), 'lamp');
  const { host, result } = await create(folder);
  const opened = await host.value('open', { grant: result.value.grant.id });
  expect(opened.files.map(({ text }) => text)).toEqual(files.map(({ text }) => text));
  expect(await host.value('readPlugin', { grant: opened.grant.id, known: {} })).toMatchObject({ isPlugin: true });
  if (process.platform !== 'win32') expect(statSync(join(folder, 'install.sh')).mode & 0o100).toBe(0o100);
});

test('takes a new repository for empty, and refuses a folder with anything else', async () => {
  expect((await create(scratchFolder({ '.git/HEAD': 'x' }))).result.ok).toBe(true);
  const folder = scratchFolder({ 'notes.txt': 'mine' });
  expect((await create(folder)).result.message).toContain('already holds notes.txt');
  expect(readdirSync(folder)).toEqual(['notes.txt']);
});

test('refuses a profile with no node definition, and leaves no folder', async () => {
  const folder = join(scratchFolder(), 'lamp');
  expect((await create(folder, { files: [] })).result.message).toContain('no node definition');
  expect(existsSync(folder)).toBe(false);
});

test("makes a plugin around a saved profile, and keeps the author's README", async () => {
  const folder = saved({ 'readme.md': 'mine' });
  expect((await createAround(folder)).value.kept).toEqual(['readme.md']);
  expect(readFileSync(join(folder, 'readme.md'), 'utf8')).toBe('mine');
  expect(readFileSync(join(folder, 'main.py'), 'utf8')).toContain('DimmerNode');
});

test('writes nothing around a profile where a needed file is in the way', async () => {
  const folder = saved({ 'Main.py': 'mine' });
  expect((await createAround(folder)).message).toContain('already holds Main.py');
  expect(readdirSync(folder).sort()).toEqual(['Main.py', 'profile']);
});

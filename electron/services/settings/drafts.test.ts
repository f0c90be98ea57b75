import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { asFiles, LAMP } from '../testing/samples';
import { scratchFolder } from '../testing/scratch';
import { DraftStore } from './drafts';

const draft = { name: 'Lamp', base: asFiles(LAMP), files: asFiles({ ...LAMP, 'version.txt': '2' }) };
const stored = (more) => JSON.stringify({ version: 1, keptAt: '2026-01-02T03:04:05.000Z', ...draft, ...more });
const idsIn = async (home) => (await new DraftStore(home).list()).map(({ id }) => id);

it('keeps a draft until it is dropped, even while a write is under way', async () => {
  const store = new DraftStore(scratchFolder());
  await store.keep('a', draft);
  expect(await store.list()).toMatchObject([{ id: 'a', name: 'Lamp', changed: ['version.txt'] }]);
  expect(await store.read('a')).toMatchObject(draft);
  await Promise.all([store.keep('a', draft), store.drop('a')]);
  expect(await store.list()).toEqual([]);
});

it('opens a draft of version 1 whole, and needs version 2 only for the plugin’s files', async () => {
  const home = scratchFolder({ 'drafts/old.json': stored({ pid: process.pid }) });
  const store = new DraftStore(home);
  expect(await store.read('old')).toMatchObject(draft);
  const withCode = { ...draft, files: [...draft.files, ...asFiles({ '../main.py': 'a = 1' })] };
  await Promise.all([store.keep('plain', draft), store.keep('code', withCode)]);
  const versionOf = (id) => JSON.parse(readFileSync(join(home, `drafts/${id}.json`), 'utf8')).version;
  expect(['plain', 'code'].map(versionOf)).toEqual([1, 2]);
  expect(await new DraftStore(home).read('code')).toMatchObject(withCode);
});

it('offers what a dead process left, but not what a running one is working on', async () => {
  const dead = spawnSync(process.execPath, ['-e', '0']).pid;
  const home = scratchFolder({
    'drafts/dead.json': stored({ pid: dead }),
    'drafts/live.json': stored({ pid: process.ppid }),
  });
  expect(await idsIn(home)).toEqual(['dead']);
  utimesSync(join(home, 'drafts/live.json'), 0, 0);
  expect(await idsIn(home)).toEqual(['dead', 'live']);
});

it('sets a damaged draft aside, and leaves a newer version’s alone', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const home = scratchFolder({ 'drafts/cut.json': '{"vers', 'drafts/new.json': '{"version": 3}' });
  expect(await idsIn(home)).toEqual([]);
  expect(readdirSync(join(home, 'drafts'))).toEqual([expect.stringMatching(/^cut\.json\.damaged-/), 'new.json']);
});

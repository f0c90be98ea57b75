import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { asFiles, LAMP, under, unzip } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';
import { download } from '../testing/servers';
import { createHostService, type HostOptions } from './host-service';

const files = asFiles(LAMP);

function startHost(options: Partial<HostOptions> = {}) {
  const host = createHostService({ home: scratchFolder(), ...options });
  onTestFinished(host.close);
  const events = [];
  const call = (method: string, request: unknown = {}) => host.call(method, request, (event) => events.push(event));
  const value = async (method: string, request?: unknown) => {
    const result = await call(method, request);
    if (!result.ok) throw new Error(result.message);
    return result.value;
  };
  const pick = async (purpose: string, path: string) => (await value('pickPath', { purpose, path })).grant.id;
  return { call, value, pick, events };
}

it('starts with the profile from the command line, or why it did not open', async () => {
  const folder = scratchFolder(under('lamp/profile/', LAMP));
  expect(await startHost().value('start')).toEqual({ recent: [] });
  expect(await startHost({ initialPath: join(folder, 'lamp') }).value('start')).toMatchObject({
    initial: { ok: true, value: { name: 'lamp', files } },
    recent: [{ name: 'lamp', path: join(folder, 'lamp/profile') }],
  });
  expect((await startHost({ initialPath: folder }).value('start')).initial.code).toBe('not-a-profile');
});

it('saves as, saves, reopens and exports', async () => {
  const { value, pick } = startHost();
  const folder = scratchFolder();
  const saved = await value('saveAs', { grant: await pick('save-folder', join(folder, 'lamp')), files });
  const edited = { ...LAMP, 'version.txt': '2' };
  expect(await value('save', { grant: saved.grant.id, files: asFiles(edited) })).toEqual({ written: ['version.txt'] });
  expect((await value('openRecent', { path: saved.grant.path })).files).toEqual(asFiles(edited));

  const { path } = await value('exportZip', { grant: await pick('export-zip', 'out'), files });
  expect(path).toBe(join(folder, 'out.zip'));
  expect(await unzip(readFileSync(path))).toEqual(LAMP);
  expect((await value('pickPath', { purpose: 'export-zip', path })).exists).toBe(true);
});

it('lists folders, profiles and zips for the served picker', async () => {
  const folder = scratchFolder({
    ...under('lamp/profile/', LAMP),
    'docs/a': '',
    'a.ZIP': '',
    'a.txt': '',
    '.git/a': '',
  });
  const listing = await startHost().value('browse', { purpose: 'open-zip', path: folder });
  expect(listing.parent).toBe(join(folder, '..'));
  expect(listing.entries.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
    'docs folder',
    'lamp profile-folder',
    'a.ZIP file',
  ]);
});

it('uploads to its virtual ISY with progress', async () => {
  const { value, events } = startHost();
  const { sent } = await value('upload', { target: { kind: 'virtual' }, slot: 2, files });
  expect(events.at(-1)).toEqual({ type: 'upload-progress', path: sent.at(-1), state: 'sent' });
  expect(await download(await value('startVirtualIsy'), 2, 'nls/en_us.txt')).toBe(LAMP['nls/en_us.txt']);
});

describe('refuses', () => {
  it.each([
    ['constructor', {}, 'no method called'],
    ['open', null, 'Bad request to open'],
    ['open', { grant: 7 }, 'open.grant'],
    ['save', { grant: '', files: asFiles({ '../nls/a.txt': '' }) }, '"../nls/a.txt" is not a profile file'],
    ['save', { grant: '', files: asFiles({ 'nls/run.sh': '' }) }, 'is not a profile file'],
    ['save', { grant: '', files: [...files, ...files] }, 'listed twice'],
  ])('a bad call of %s', async (method, request, text) => {
    expect(await startHost().call(method, request)).toEqual({
      ok: false,
      code: 'bad-request',
      message: expect.stringContaining(text),
    });
  });

  it('any place that the user did not choose for that purpose', async () => {
    const { call, pick } = startHost();
    const folder = scratchFolder(LAMP);
    const grant = await pick('open-folder', folder);
    const results = await Promise.all([
      call('open', { grant: folder }),
      call('openRecent', { path: folder }),
      ...['save', 'saveAs', 'exportZip'].map((method) => call(method, { grant, files: [] })),
    ]);
    expect(results.map(({ code }) => code)).toEqual(Array(5).fill('not-allowed'));
    expect(readTree(folder)).toEqual(LAMP);
  });
});

it('on the desktop, grants only what a native dialog returned', async () => {
  const folder = scratchFolder({ ...LAMP, 'old.zip': '' });
  const pick = vi
    .fn()
    .mockResolvedValueOnce(undefined)
    .mockResolvedValueOnce(folder)
    .mockResolvedValue(join(folder, 'old'));
  const { call, value } = startHost({ desktop: { pick, showRecent: vi.fn(), showState: vi.fn(), close: vi.fn() } });

  expect(await value('pickNative', { purpose: 'open-folder' })).toBeNull();
  const grant = await value('pickNative', { purpose: 'open-folder' });
  expect((await value('open', { grant: grant.id })).files).toEqual(files);
  expect((await call('pickNative', { purpose: 'export-zip' })).message).toContain('old.zip already exists');
  expect((await call('pickPath', { purpose: 'open-folder', path: folder })).code).toBe('not-allowed');
  expect((await call('browse', { purpose: 'open-zip' })).code).toBe('not-allowed');
});

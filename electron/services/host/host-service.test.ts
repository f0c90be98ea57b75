import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { changesBetween } from '../../../shared/edits/history';
import { PLAIN_UTF8 } from '../../../shared/files/profile-file';
import { startHost } from '../testing/host';
import { asFiles, LAMP, under, unzip } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';

const files = asFiles(LAMP);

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
  expect(await value('save', { grant: saved.grant.id, base: files, files: asFiles(edited) })).toEqual({
    written: ['version.txt'],
  });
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

describe('refuses', () => {
  it.each([
    ['constructor', {}, 'no method called'],
    ['dropDraft', { id: '../settings' }, 'dropDraft.id'],
    ['grantDropped', {}, 'no method called'],
    ['open', null, 'Bad request to open'],
    ['open', { grant: 7 }, 'open.grant'],
    [
      'save',
      { grant: '', base: [], files: asFiles({ '../../nls/a.txt': '' }) },
      '"../../nls/a.txt" is not a profile file',
    ],
    ['save', { grant: '', base: [], files: asFiles({ 'nls/run.sh': '' }) }, 'is not a profile file'],
    ['save', { grant: '', base: [], files: [...files, ...files] }, 'listed twice'],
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
      ...['save', 'saveAs', 'exportZip', 'readText', 'writeText', 'stamp', 'outsideChanges', 'keepDraft'].map(
        (method) =>
          call(method, { grant, base: [], files: [], changes: [], text: '', name: '', id: crypto.randomUUID() }),
      ),
    ]);
    expect(results.map(({ code }) => code)).toEqual(Array(10).fill('not-allowed'));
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

it('keeps a draft from its changes, once it has the files that they apply to', async () => {
  const { call, value } = startHost();
  const file = (text) => ({ path: 'nls/en_us.txt', text, encoding: PLAIN_UTF8 });
  const [id, base] = [crypto.randomUUID(), [file('A = 1')]];
  const keep = (text, more = {}) =>
    call('keepDraft', { id, name: 'a', changes: changesBetween(base, [file(text)]), ...more });
  expect(await keep('A = 2')).toMatchObject({ ok: false, code: 'bad-request' });
  await keep('A = 2', { base });
  await keep('A = 34');
  expect(await value('restoreDraft', { id })).toMatchObject({ base, files: [file('A = 34')] });
});

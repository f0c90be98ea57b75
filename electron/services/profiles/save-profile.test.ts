import { chmodSync, lstatSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { open as openFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { needsLinks } from '../testing/platforms';
import { asFiles, LAMP, renamed, under, unzip, zipOf } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';
import { requireFreeFolder } from './new-folder';
import { outsideChanges, stampOf } from './outside-changes';
import { readProfileAt } from './read-profile';
import { saveProfile } from './save-profile';

const NLS = 'nls/en_us.txt';
const EDITED = { ...LAMP, [NLS]: 'ND-lamp-NAME = Lantern\n' };

async function open(path: string) {
  const { location, files } = await readProfileAt(path);
  let base = files;
  const save = async (edited) => {
    const written = await saveProfile(location, base, edited);
    base = edited;
    return written;
  };
  return { location, files, save };
}

describe('saving a folder', () => {
  it('writes only what changed, and leaves nothing else behind', async () => {
    const folder = scratchFolder({ ...LAMP, 'nls/make.py': 'x' });
    const saver = await open(folder);
    expect(await saver.save(asFiles(LAMP))).toEqual([]);
    expect(await saver.save(asFiles(EDITED))).toEqual([NLS]);
    expect(await saver.save(asFiles(EDITED))).toEqual([]);
    expect(readTree(folder)).toEqual({ ...EDITED, 'nls/make.py': 'x' });
  });

  it('keeps links and permissions', async (context) => {
    needsLinks(context);
    const [folder, real] = [scratchFolder(LAMP), join(scratchFolder({ 'real.txt': 'a' }), 'real.txt')];
    chmodSync(real, 0o660);
    rmSync(join(folder, NLS));
    symlinkSync(real, join(folder, NLS));
    await (await open(folder)).save(asFiles(EDITED));
    expect(lstatSync(join(folder, NLS)).isSymbolicLink()).toBe(true);
    expect(statSync(real).mode & 0o777).toBe(0o660);
    expect(readFileSync(real, 'utf8')).toBe(EDITED[NLS]);
  });

  it('creates a file with its folder, and removes it when that is undone', async () => {
    const folder = scratchFolder(LAMP);
    const saver = await open(folder);
    await saver.save(asFiles({ ...LAMP, 'linkdef/links.xml': '<linkDefs/>' }));
    expect(readTree(folder)['linkdef/links.xml']).toBe('<linkDefs/>');
    await saver.save(asFiles(LAMP));
    expect(readTree(folder)).toEqual(LAMP);
  });

  it('leaves alone what another program changed, added or removed, and tells of it', async () => {
    const folder = scratchFolder(LAMP);
    const { location, files, save } = await open(folder);
    const stamp = await stampOf(location);
    writeFileSync(join(folder, 'version.txt'), '2');
    writeFileSync(join(folder, 'nls/de_de.txt'), 'theirs');
    rmSync(join(folder, 'editor'), { recursive: true });
    expect(await stampOf(location)).not.toBe(stamp);
    const { changed, removed } = await outsideChanges(location, files);
    expect([changed.map(({ text }) => text).sort(), removed]).toEqual([['2', 'theirs'], ['editor/editors.xml']]);

    await save(asFiles(EDITED));
    expect(readTree(folder)).toEqual({
      ...EDITED,
      'editor/editors.xml': undefined,
      'version.txt': '2',
      'nls/de_de.txt': 'theirs',
    });
  });

  it.each([NLS, 'nls/de_de.txt'])('writes nothing over a %s that another window saved first', async (path) => {
    const folder = scratchFolder(LAMP);
    const [first, second] = [await open(folder), await open(folder)];
    const saves = [
      first.save(asFiles({ ...LAMP, [path]: 'first' })),
      second.save(asFiles({ ...LAMP, 'version.txt': '2', [path]: 'second' })),
    ];
    await expect(Promise.all(saves)).rejects.toMatchObject({
      code: 'changed-outside',
      message: expect.stringContaining(path),
    });
    expect(readTree(folder)).toEqual({ ...LAMP, [path]: 'first' });
  });

  it.each([
    ['ENOSPC', 'the disk is full'],
    ['EROFS', 'the disk is read-only'],
    ['EACCES', 'permission denied'],
  ])('leaves every old file whole after %s on the second', async (code, cause) => {
    const folder = scratchFolder(LAMP);
    const handle = await openFile(join(folder, NLS));
    await handle.close();
    const sync = vi
      .spyOn(Object.getPrototypeOf(handle), 'sync')
      .mockResolvedValueOnce()
      .mockRejectedValueOnce({ code });
    onTestFinished(() => sync.mockRestore());
    await expect((await open(folder)).save(asFiles({ ...EDITED, 'version.txt': '2' }))).rejects.toThrow(
      `version.txt: ${cause}.`,
    );
    expect(readTree(folder)).toEqual(LAMP);
  });

  it('writes nothing when one file cannot be encoded', async () => {
    const folder = scratchFolder(LAMP);
    const bad = { path: 'nls/el_gr.txt', text: 'Ω', encoding: { charset: 'windows-1252', bom: false } };
    await expect((await open(folder)).save([...asFiles(EDITED), bad])).rejects.toThrow('cannot hold');
    expect(readTree(folder)).toEqual(LAMP);
  });

  it('will not mix a new profile into another', async () => {
    await expect(requireFreeFolder(scratchFolder(under('profile/', LAMP)))).rejects.toThrow('already holds');
  });
});

describe('saving a zip', () => {
  it('keeps another window’s change to another file, and refuses one to the same', async () => {
    const zip = join(scratchFolder({ 'a.zip': await zipOf(LAMP) }), 'a.zip');
    const [first, second, third] = [await open(zip), await open(zip), await open(zip)];
    await first.save(asFiles(EDITED));
    await second.save(asFiles({ ...LAMP, 'version.txt': '2' }));
    await expect(third.save(asFiles({ ...LAMP, [NLS]: '' }))).rejects.toMatchObject({ code: 'changed-outside' });
    expect(await unzip(readFileSync(zip))).toEqual({ ...EDITED, 'version.txt': '2' });
  });

  it.each([
    ['wrapped', (path: string) => `plugin/profile/${path}`],
    ['rooted', (path: string) => `/${path}`],
    ['backslashed', (path: string) => `profile/${path}`.replaceAll('/', '\\')],
  ])('keeps the other entries, order and names of a %s one', async (_, spell) => {
    const layout = (tree: Record<string, string>) => ({ 'README.md': 'read me', ...renamed(tree, spell) });
    const zip = join(scratchFolder({ 'a.zip': await zipOf(layout(LAMP)) }), 'a.zip');
    const entries = async () => Object.entries(await unzip(readFileSync(zip)));
    const saver = await open(zip);

    const grown = { ...EDITED, 'nls/de_de.txt': 'neu' };
    expect(await saver.save(asFiles(grown))).toEqual([NLS, 'nls/de_de.txt']);
    expect(await entries()).toEqual(Object.entries(layout(grown)));
    await saver.save(asFiles(LAMP));
    expect(await entries()).toEqual(Object.entries(layout(LAMP)));
  });
});

it('on macOS, saves nothing of a profile in which two names would be one file', async () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  const path = scratchFolder();
  const files = asFiles({ 'nls/en_us.txt': 'A = 1', 'nls/en_US.txt': 'A = 2' });
  await expect(saveProfile({ kind: 'folder', path }, [], files)).rejects.toThrow('would be one file');
  expect(readTree(path)).toEqual({});
});

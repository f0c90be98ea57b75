import { chmodSync, lstatSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { asFiles, LAMP, renamed, under, unzip, zipOf } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';
import { readProfileAt } from './read-profile';
import { ProfileSaver } from './save-profile';

const NLS = 'nls/en_us.txt';
const EDITED = { ...LAMP, [NLS]: 'ND-lamp-NAME = Lantern\n' };

async function open(path: string) {
  const { location, files } = await readProfileAt(path);
  return ProfileSaver.forOpened(location, files);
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

  it.skipIf(process.platform === 'win32')('keeps links and permissions', async () => {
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

  it('leaves alone what another program changed or added, and restores what it removed', async () => {
    const folder = scratchFolder(LAMP);
    const saver = await open(folder);
    writeFileSync(join(folder, 'version.txt'), '2');
    writeFileSync(join(folder, 'nls/de_de.txt'), 'theirs');
    rmSync(join(folder, 'editor'), { recursive: true });
    await saver.save(asFiles(EDITED));
    await expect(saver.save(asFiles({ ...LAMP, 'nls/de_de.txt': 'ours' }))).rejects.toThrow('already exists');
    expect(readTree(folder)).toEqual({ ...EDITED, 'version.txt': '2', 'nls/de_de.txt': 'theirs' });
  });

  it('writes nothing when one file cannot be encoded', async () => {
    const folder = scratchFolder(LAMP);
    const bad = { path: 'nls/el_gr.txt', text: 'Ω', encoding: { charset: 'windows-1252', bom: false } };
    await expect((await open(folder)).save([...asFiles(EDITED), bad])).rejects.toThrow('cannot hold');
    expect(readTree(folder)).toEqual(LAMP);
  });

  it('keeps the last of two overlapping saves', async () => {
    const folder = scratchFolder(LAMP);
    const saver = await open(folder);
    await Promise.all([saver.save(asFiles(EDITED)), saver.save(asFiles(LAMP))]);
    expect(readTree(folder)).toEqual(LAMP);
  });

  it('will not mix a new profile into another', async () => {
    await expect(ProfileSaver.forNewFolder(scratchFolder(under('profile/', LAMP)))).rejects.toThrow('already holds');
  });
});

describe('saving a zip', () => {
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

import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { asFiles, LAMP, renamed, under, zipOf } from '../testing/samples';
import { scratchFolder } from '../testing/scratch';
import { readProfileAt } from './read-profile';

const CLUTTER = { '.DS_Store': 'x', 'nodedef/._nodedefs.xml': 'x', 'nls/make.py': 'x', 'editor/old/editors.xml': 'x' };

describe('a folder', () => {
  it.each(['lamp', 'lamp/profile'])('opens as %s, named after the plugin, with only profile files', async (path) => {
    const folder = scratchFolder({ ...under('lamp/profile/', { ...LAMP, ...CLUTTER }), 'lamp/version.txt': '9' });
    expect(await readProfileAt(join(folder, path))).toEqual({
      name: 'lamp',
      location: { kind: 'folder', path: join(folder, 'lamp/profile') },
      files: asFiles(LAMP),
    });
  });

  it('may use any letter case', async () => {
    const shouted = renamed(LAMP, (path) => path.toUpperCase());
    expect((await readProfileAt(scratchFolder(under('Profile/', shouted)))).files).toEqual(asFiles(shouted));
  });

  it('may lack parts, or have only an empty one', async () => {
    const parts = { 'nls/de_DE.txt': '', 'nls/en_US.txt': '' };
    expect((await readProfileAt(scratchFolder(parts))).files).toEqual(asFiles(parts));
    const bare = scratchFolder();
    mkdirSync(join(bare, 'nodedef'));
    expect((await readProfileAt(bare)).files).toEqual([]);
  });
});

describe('a zip', () => {
  const open = async (tree: Record<string, string>) =>
    readProfileAt(join(scratchFolder({ 'lamp.zip': await zipOf(tree) }), 'lamp.zip'));

  it.each([
    ['as the manual lays it out', { ...LAMP, ...CLUTTER }],
    ['with leading slashes', under('/', LAMP)],
    ['wrapped in folders', under('a/b/profile/', LAMP)],
    ['with backslashes', renamed(under('profile/', LAMP), (path) => path.replaceAll('/', '\\'))],
    ['from macOS', { ...under('a/b/', LAMP), '__MACOSX/nls/en_us.txt': 'x' }],
    ['with a deeper template', { ...under('p/profile/', LAMP), 'p/test/old/nls/a.txt': 'x' }],
    ['with a template beside profile/', { 'p/old/nls/a.txt': 'x', ...under('p/profile/', LAMP) }],
  ])('opens %s', async (_, tree) => {
    expect(await open(tree)).toMatchObject({ name: 'lamp', files: asFiles(LAMP) });
  });

  it.each(['../nls/en_us.txt', 'nls\\..\\..\\b.txt'])('is refused for the name %s', async (name) => {
    await expect(open({ ...LAMP, [name]: 'x' })).rejects.toThrow('leads out of the zip');
  });

  it('must hold exactly one profile', async () => {
    await expect(open({ 'readme.md': '' })).rejects.toThrow('expected nodedef/*.xml');
    await expect(open({ ...under('a/', LAMP), ...under('b/', LAMP) })).rejects.toThrow('several profiles (a/, b/)');
  });
});

it.each([
  ['missing', 'not-found', 'no such file or folder'],
  ['plugin', 'not-a-profile', 'expected nodedef/*.xml'],
  ['notes.txt', 'not-a-profile', 'expected a profile folder'],
  ['cut.zip', 'read-failed', 'the zip is damaged'],
])('says why %s does not open', async (path, code, message) => {
  const folder = scratchFolder({
    'plugin/version.txt': '1',
    'plugin/editor/main.py': '',
    'notes.txt': 'notes',
    'cut.zip': (await zipOf(LAMP)).subarray(0, 200),
  });
  await expect(readProfileAt(join(folder, path))).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

import { linkSync, lstatSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it } from 'vitest';
import { needsLinks } from '../testing/platforms';
import { asFiles } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';
import { readProfileAt } from './read-profile';
import { saveProfile } from './save-profile';

const US = 'nls/en_us.txt';
const GB = 'nls/en_gb.txt';
const AU = 'nls/en_au.txt';

beforeEach(needsLinks);

/** Opens a profile of one file, to which `link` has given more names. An edit of `undefined` deletes a file. */
async function open(link: (at: (path: string) => string) => void) {
  const folder = scratchFolder({ [US]: 'old' });
  link((path) => join(folder, path));
  const { location, files } = await readProfileAt(folder);
  const save = (edits, unlink?) => {
    const texts = { ...Object.fromEntries(files.map(({ path, text }) => [path, text])), ...edits };
    const edited = asFiles(texts).filter(({ text }) => text !== undefined);
    return saveProfile(location, files, edited, unlink);
  };
  return { save, tree: () => readTree(folder), isLink: (path) => lstatSync(join(folder, path)).isSymbolicLink() };
}

const symbolic = (at) => symlinkSync('en_us.txt', at(GB));

it.each([
  ['different edits', { [US]: 'Color', [GB]: 'Colour' }],
  ['deleting the file that the link leads to', { [US]: undefined }],
])('refuses %s, and names the link', async (_, edits) => {
  const { save, tree } = await open(symbolic);
  await expect(save(edits)).rejects.toThrow(`${GB} is a link to ${US}`);
  expect(tree()).toEqual({ [US]: 'old', [GB]: 'old' });
});

it.each([{ [US]: 'new' }, { [GB]: 'new' }, { [US]: 'new', [GB]: 'new' }])(
  'saves %j through the link',
  async (edits) => {
    const { save, tree, isLink } = await open(symbolic);
    await save(edits);
    expect([tree(), isLink(GB)]).toEqual([{ [US]: 'new', [GB]: 'new' }, true]);
  },
);

it('deletes a link and keeps the edit to its file', async () => {
  const { save, tree } = await open(symbolic);
  await save({ [US]: 'new', [GB]: undefined });
  expect(tree()).toEqual({ [US]: 'new' });
});

it.each([
  [
    { [US]: 'Color', [GB]: 'Colour' },
    { [US]: 'Color', [GB]: 'Colour', [AU]: 'old' },
  ],
  [{ [US]: undefined }, { [GB]: 'old', [AU]: 'old' }],
])('replaces a chain of links with files on request: %j', async (edits, expected) => {
  const { save, tree } = await open((at) => {
    symbolic(at);
    symlinkSync('en_gb.txt', at(AU));
  });
  await save(edits, [GB, AU]);
  expect(tree()).toEqual(expected);
});

it('keeps both edits to hard links, which become two files', async () => {
  const { save, tree } = await open((at) => linkSync(at(US), at(GB)));
  await save({ [US]: 'Color', [GB]: 'Colour' });
  expect(tree()).toEqual({ [US]: 'Color', [GB]: 'Colour' });
});

it.each([
  { 'editor/a.xml': 'one', 'nodedef/a.xml': 'two' },
  { 'nodedef/a.xml': undefined },
  { 'editor/new.xml': 'one', 'nodedef/new.xml': 'two' },
])('refuses %j in a linked folder', async (edits) => {
  const { save, tree } = await open((at) => {
    mkdirSync(at('editor'));
    writeFileSync(at('editor/a.xml'), 'old');
    symlinkSync('editor', at('nodedef'));
  });
  const before = tree();
  await expect(save(edits)).rejects.toThrow('are one file, because a folder is a link');
  expect(tree()).toEqual(before);
});

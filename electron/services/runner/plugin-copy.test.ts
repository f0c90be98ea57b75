import { existsSync, lstatSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PLAIN_UTF8 } from '../../../shared/files/profile-file';
import { needsLinks } from '../testing/platforms';
import { readTree, scratchFolder } from '../testing/scratch';
import { copyPlugin, layOver } from './plugin-copy';

test("nothing written in the copy reaches the author's files, through links either", async (context) => {
  needsLinks(context);
  const outside = scratchFolder({ 'nls/en_us.txt': 'old', 'nls/de_de.txt': 'deleted', 'state.json': 'old' });
  const kept = { 'main.py': 'old', 'logs/debug.log': 'old', '.venv/pyvenv.cfg': '', 'node_modules/a/a.js': 'old' };
  const folder = scratchFolder(kept);
  symlinkSync(outside, join(folder, 'profile'));
  symlinkSync(join(outside, 'state.json'), join(folder, 'state.json'));
  symlinkSync(join(outside, 'not-yet'), join(folder, 'dangling'));
  symlinkSync(folder, join(folder, 'loop'));
  const before = readTree(outside);

  const copy = join(scratchFolder(), 'plugin');
  await copyPlugin(folder, copy);
  const edited = ['nls/en_us.txt', '../main.py', '../nodes/new.py', '../node_modules/a/a.js', '../../out.py'];
  await layOver(
    copy,
    edited.map((path) => ({ path, text: 'new', encoding: PLAIN_UTF8 })),
  );
  for (const name of ['state.json', 'dangling']) writeFileSync(join(copy, name), 'written');

  expect(readTree(outside)).toEqual(before);
  for (const [path, text] of Object.entries(kept)) expect(readFileSync(join(folder, path), 'utf8')).toBe(text);
  expect(readTree(join(copy, 'profile'))).toEqual({ 'nls/en_us.txt': 'new', 'state.json': 'old' });
  for (const path of ['main.py', 'nodes/new.py']) expect(readFileSync(join(copy, path), 'utf8')).toBe('new');
  for (const path of ['.venv', 'node_modules']) expect(lstatSync(join(copy, path)).isSymbolicLink()).toBe(true);
  for (const path of ['logs', 'loop', '../out.py']) expect(existsSync(join(copy, path))).toBe(false);
});

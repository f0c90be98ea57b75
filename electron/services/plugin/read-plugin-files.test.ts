import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS, MEGABYTE } from '../../../shared/basics/limits';
import { encodeFile } from '../encoding/encode-file';
import { needsLinks } from '../testing/platforms';
import { readPluginFiles } from './read-plugin-files';

function plugin(files: Record<string, string | Buffer>, name = 'pool') {
  const outer = mkdtempSync(join(tmpdir(), 'plugin-'));
  onTestFinished(() => rmSync(outer, { recursive: true }));
  for (const [path, content] of Object.entries({ 'profile/nls/en_us.txt': '', ...files })) {
    mkdirSync(dirname(join(outer, name, path)), { recursive: true });
    writeFileSync(join(outer, name, path), content);
  }
  return join(outer, name, 'profile');
}
const pathsIn = async (profile: string) => (await readPluginFiles(profile)).files.map(({ path }) => path.slice(3));
const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));

test('reads code, manifests, the entry point and templates, and nothing foreign', async (context) => {
  needsLinks(context);
  const wanted = ['a.py', 'lib/b.cjs', 'lib/c.mjs', 'package.json', 'run', 'template/en_us.txt', 'template/x/y.xml'];
  const profile = plugin({
    'server.json': '{"executable": "./run"}',
    ...empty(
      ...wanted,
      'README.md',
      'install.sh',
      'requirements.txt',
      '.git/x.py',
      'node_modules/x/x.js',
      '../out/x.py',
    ),
    ...empty(
      'any/pyvenv.cfg',
      'any/bin/x.py',
      'lib/site-packages/x.py',
      'old/server.json',
      'old/profile/x',
      'old/x.py',
    ),
  });
  symlinkSync(join(profile, '../../out'), join(profile, '../linked'));
  symlinkSync(join(profile, '../../out/x.py'), join(profile, '../linked.py'));
  symlinkSync(join(profile, '../a.py'), join(profile, '../same.py'));
  expect(await pathsIn(profile)).toEqual([...wanted, 'same.py', 'server.json'].sort());
});

test('without server.json, only a folder that names an interface is a plugin', async () => {
  expect(await pathsIn(plugin({ 'taxes.py': 'import os', 'deep/x.py': 'import udi_interface' }))).toEqual([]);
  expect(await pathsIn(plugin({ 'main.py': 'import udi_interface' }))).toEqual(['main.py']);
  expect(await pathsIn(plugin({ 'main.py': 'import udi_interface', 'server.json': '' }, 'Downloads'))).toEqual([]);
});

test('honours a coding line, and gives the same bytes back', async () => {
  const bytes = Buffer.from('#!/usr/bin/python\n# -*- coding: koi8-r -*-\nx = "\xc4\xc1"\n', 'latin1');
  const [file] = (await readPluginFiles(plugin({ 'a.py': bytes, 'server.json': '' }))).files;
  expect(file!.text).toContain('"да"');
  expect((await encodeFile(file!)).bytes).toEqual(bytes);
});

test('names a file past the limit, and reads the rest', async () => {
  const huge = '#'.repeat(LIMITS.fileMegabytes * MEGABYTE + 1);
  const { files, unread } = await readPluginFiles(plugin({ 'a.py': huge, ...empty('b.py', 'server.json') }));
  expect(files).toHaveLength(2);
  expect(unread).toEqual([{ path: '../a.py', reason: 'It is past the limit of 4 MB for one file.' }]);
});

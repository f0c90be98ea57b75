import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { skipOn } from '../testing/platforms';
import { readTree, scratchFolder } from '../testing/scratch';
import { isSamePath, removeOld, whyNotKept } from './file-names';
import { patiently } from './patiently';

function failing(...codes: string[]) {
  return vi.fn(async () => {
    if (codes.length > 0) throw Object.assign(new Error(codes[0]), { code: codes.shift() });
    return 'done';
  });
}

test('only Windows waits for a file that is held open, and not for ever', async () => {
  expect(await patiently(failing('EPERM', 'EBUSY', 'EACCES'), 'win32')).toBe('done');
  await expect(patiently(failing('ENOSPC'), 'win32')).rejects.toThrow('ENOSPC');
  await expect(patiently(failing('EPERM'), 'linux')).rejects.toThrow('EPERM');
  await expect(patiently(failing(...Array(50).fill('EBUSY')), 'win32')).rejects.toThrow('EBUSY');
});

test.for(['nodedef/AUX.xml', 'editor/com1.old.xml', 'nls/a:b.txt', 'nls/why?.txt', '../con/a.py'])(
  'only Windows refuses %s',
  (path) => {
    expect(whyNotKept([path], [path], 'win32')).toContain(`Windows allows no file called ${path}`);
    expect(whyNotKept([path], [path], 'darwin')).toBeUndefined();
  },
);

test('names that differ only in case or composition are refused where they would be one file', () => {
  const fine = ['nodedef/auxiliary.xml', '../nodes/aux_node.py', 'nls/en_us.txt', 'nls/\u00e9.txt'];
  expect(whyNotKept(fine, fine, 'win32')).toBeUndefined();
  for (const twin of ['NLS/en_US.txt', 'nls/e\u0301.txt']) {
    expect(whyNotKept([twin], [...fine, twin], 'darwin')).toContain('would be one file');
    expect(whyNotKept([twin], [...fine, twin], 'linux')).toBeUndefined();
  }
});

test('removing a file’s old spelling does not remove the file', async (context) => {
  skipOn(context, ['win32', 'darwin'], 'a link stands in for a disk that ignores letter case');
  const folder = scratchFolder({ 'nls/en_us.txt': 'new', 'nls/de_de.txt': 'new', 'nls/de_DE.txt': 'old' });
  symlinkSync('nls', join(folder, 'NLS'));
  for (const old of ['NLS/en_us.txt', 'nls/de_DE.txt'])
    await removeOld(folder, old, ['nls/en_us.txt', 'nls/de_de.txt']);
  expect(readTree(join(folder, 'nls'))).toEqual({ 'en_us.txt': 'new', 'de_de.txt': 'new' });
});

test('a path is the same in another letter case only on Windows', () => {
  expect(isSamePath('c:\\users\\me', 'C:\\Users\\me', 'win32')).toBe(true);
  expect(isSamePath('C:\\Users\\me', 'D:\\Users\\me', 'win32')).toBe(false);
  expect(isSamePath('/home/me', '/home/Me', 'linux')).toBe(false);
});

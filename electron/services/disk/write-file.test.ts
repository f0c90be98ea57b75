import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../testing/scratch';
import { writeWholeFiles } from './write-file';

it('a write that is called off takes away the folders that it made, and no others', async () => {
  const folder = scratchFolder({ 'old/a.txt': '' });
  const files = ['new/nls/a.txt', 'new/editor/a.xml', 'old/nls/a.txt'].map((path) => ({
    path: join(folder, path),
    bytes: Buffer.from('A'),
  }));
  await expect(writeWholeFiles(files, { lastCheck: () => Promise.reject(new Error('No')) })).rejects.toThrow('No');
  expect(readdirSync(folder, { recursive: true })).toEqual(['old', join('old', 'a.txt')]);
});

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { starterFolder } from '../../shared/testing/profiles';
import { readFolder } from '../../shared/testing/reference';

/** A profile's texts by path. */
export const textsIn = (folder: string) => Object.fromEntries(readFolder(folder).map(({ path, text }) => [path, text]));

export function writeTexts(folder: string, texts: Record<string, string | Buffer>) {
  for (const [path, text] of Object.entries(texts)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export const copyStarter = (scratch: string, name: string) =>
  writeTexts(join(scratch, name), textsIn(starterFolder(name)));

/** The lines that differ between two versions of a profile, as `-` and `+` lines. */
export function changedLines(before: Record<string, string>, after: Record<string, string>) {
  const only = (sign: string, a = '', b = '') => {
    const others = b.split('\n');
    return a.split('\n').flatMap((line) => {
      const index = others.indexOf(line);
      return index < 0 ? [sign + line.trim()] : (others.splice(index, 1), []);
    });
  };
  return Object.keys({ ...before, ...after }).flatMap((path) => [
    ...only('-', before[path], after[path]),
    ...only('+', after[path], before[path]),
  ]);
}

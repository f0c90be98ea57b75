import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { byPath, fileKind, PLAIN_UTF8 } from '../files/profile-file';

/** The folder of published profiles and captures. Tests that need it skip without it. */
export const referenceDir = process.env.ISY_REFERENCE_DIR || undefined;

/** The rows of `profiles/index.tsv`. `folder` is the plugin folder, which holds `profile/`. */
export function referenceProfiles() {
  if (!referenceDir) return [];
  const [header, ...rows] = readFileSync(join(referenceDir, 'profiles/index.tsv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((row) => {
    const counts = Object.fromEntries(header.slice(3).map((column, index) => [column, Number(row[index + 3])]));
    const { nodeDefs, editors, ...faults } = counts;
    return { name: row[0], folder: join(referenceDir, 'profiles', row[0]), nodeDefs, editors, faults };
  });
}

/** The files of a UTF-8 profile, from its folder or from a plugin folder. */
export function readFolder(folder) {
  const root = readdirSync(folder).includes('profile') ? join(folder, 'profile') : folder;
  return readdirSync(root, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => fileKind(path))
    .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8'), encoding: PLAIN_UTF8 }))
    .sort(byPath);
}

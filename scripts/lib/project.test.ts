import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';
import { root } from './project.js';

const read = (...path: string[]) => readFileSync(join(root, ...path), 'utf8');

test.for(readdirSync(join(root, '.github/workflows')))(
  'actionlint passes %s, and not a misspelled copy',
  async (name) => {
    const lint = async (text: string) => (await createLinter())(text, name).map(({ message }) => message);
    const workflow = read('.github/workflows', name);
    expect(await lint(workflow)).toEqual([]);
    expect(await lint(workflow.replace('runs-on:', 'run-on:'))).not.toEqual([]);
  },
);

test('no dependency compiles at install, which would take Python', () => {
  const { packages } = JSON.parse(read('package-lock.json'));
  // The first copies a file. The second ships compiled, and is optional.
  const harmless = /^$|\/(electron-winstaller|fsevents)$/;
  expect(Object.keys(packages).filter((path) => packages[path].hasInstallScript && !harmless.test(path))).toEqual([]);
});

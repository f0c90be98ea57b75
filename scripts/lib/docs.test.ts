import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { root } from './project.js';

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const inFolder = (folder: string) => readdirSync(join(root, folder)).map((name) => posix.join(folder, name));
const PAGES = ['README.md', ...inFolder('docs').filter((path) => path.endsWith('.md'))];

function tokensOf(markdown: string, ...types: string[]) {
  const found = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void (types.includes(token.type) && found.push(token)));
  return found;
}

/** As GitHub makes them from the headings. */
const anchorsOf = (page: string) =>
  tokensOf(read(page), 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

/** A folder's listing is asked, as some systems would open a name in the wrong letter case. */
function exists(path: string): boolean {
  const folder = posix.dirname(path);
  return path === '.' || (exists(folder) && inFolder(folder).includes(path));
}

function brokenLinks(page: string, markdown: string): string[] {
  const links = tokensOf(markdown, 'link', 'image').map(({ href }) => href);
  return links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [file, anchor] = decodeURI(link).split('#');
    const target = file ? posix.join(posix.dirname(page), file).replace(/\/$/, '') : page;
    return !exists(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}

test.for(PAGES)('every link, anchor and image in %s resolves', (page) => {
  expect(brokenLinks(page, read(page))).toEqual([]);
});

test('a missing page, anchor or image is noticed, in a table too', () => {
  const markdown = '[a](checks.md#rules) [b](Checks.md) [c](#gone) ![d](gone/d.png)\n\n| e |\n| - |\n| [e](e.md) |';
  expect(brokenLinks('docs/files.md', markdown)).toEqual(['Checks.md', '#gone', 'gone/d.png', 'e.md']);
});

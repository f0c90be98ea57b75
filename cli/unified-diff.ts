import { structuredPatch } from 'diff';

/** A tab ends a name that has spaces, and git takes C's quoting for worse. */
const headerName = (name: string): string =>
  /["\\\t\n\r]/.test(name) ? JSON.stringify(name) : name.includes(' ') ? `${name}\t` : name;

/**
 * Undefined stands for a file that does not exist. There is no `diff --git` line: with one, git would take the path from
 * the top of the repository and not from the working folder.
 */
export function unifiedDiff(path: string, before: string | undefined, after: string | undefined): string {
  const { hunks } = structuredPatch('', '', before ?? '', after ?? '', '', '', { context: 3 });
  if (hunks.length === 0) return '';
  const span = (start: number, lines: number): string => `${lines === 0 ? start - 1 : start},${lines}`;
  return [
    `--- ${before === undefined ? '/dev/null' : headerName(`a/${path}`)}`,
    `+++ ${after === undefined ? '/dev/null' : headerName(`b/${path}`)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@`,
      ...lines,
    ]),
    '',
  ].join('\n');
}

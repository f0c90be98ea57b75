// What a person at a terminal gets: colour, and each problem's line with a marker.

import type { Problem } from '../shared/checks/findings/problem';
import { linesOf } from '../shared/files/positions';
import { lineEnd, lineStart } from '../shared/text/lines';

const STYLES = { bold: 1, dim: 2, error: 31, added: 32, warning: 33, hint: 36 };
const DIFF_STYLES: Record<string, keyof typeof STYLES> = { '-': 'error', '+': 'added', '@': 'hint' };
const GUTTER = 5;
const LEAST_WIDTH = 40;

const paint = (style: keyof typeof STYLES, text: string): string =>
  process.env.NO_COLOR || process.env.TERM === 'dumb' ? text : `\x1b[${STYLES[style]}m${text}\x1b[0m`;

/** Nothing in a file may drive the terminal, or turn the line around. */
const harmless = (text: string): string => text.replaceAll('\t', '  ').replace(/[\p{Cc}\p{Bidi_Control}]/gu, '�');

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu;
const widthOf = (text: string): number => [...text.replace(/\p{M}/gu, '').replace(WIDE, '  ')].length;

export function showProblem({ file, start, end, severity, rule, message }: Problem): string {
  const { line, column } = linesOf(file).positionAt(start);
  const place = paint('bold', `${harmless(file.path)}:${line}:${column}:`);
  const heading = `${place} ${paint(severity, severity)} ${paint('dim', `${rule}:`)} ${harmless(message)}`;

  const { text } = file;
  const room = Math.max(LEAST_WIDTH, process.stdout.columns || 100) - GUTTER - 6;
  const stop = lineEnd(text, start);
  const lead = harmless(text.slice(lineStart(text, start), start).trimStart());
  const [marked, rest] = [harmless(text.slice(start, Math.min(end, stop))), harmless(text.slice(start, stop))];
  if (`${lead}${rest}`.trim() === '') return `${heading}\n`;
  const kept = Math.max(room >> 1, room - rest.length);
  const before = lead.length > kept ? `…${lead.slice(1 - kept)}` : lead;
  const after = rest.slice(0, room - before.length);
  const marker = '^'.repeat(Math.max(1, widthOf(marked.slice(0, after.length))));
  return [
    heading,
    `${paint('dim', `${String(line).padStart(GUTTER)} |`)} ${before}${after}${after === rest ? '' : '…'}`,
    `${paint('dim', `${' '.repeat(GUTTER)} |`)} ${' '.repeat(widthOf(before))}${paint(severity, marker)}`,
    '',
  ].join('\n');
}

export function showDiff(diff: string): string {
  const styleOf = (line: string): keyof typeof STYLES =>
    /^(---|\+\+\+) /.test(line) ? 'bold' : (DIFF_STYLES[line[0]!] ?? 'dim');
  return diff
    .split(/\r?\n/)
    .map((line) => line && paint(styleOf(line), harmless(line)))
    .join('\n');
}

import type { TextEdit } from '../../text/text-edit';

/** How other formats start a comment. An NLS file knows only `#`. */
const MARKER = /^(?:;+|\/\/+|!+|%+|-{2,}|rem\b|'(?![\w-]+'))[ \t]*|^(?=\/\*|\*|<!--|\\#)/i;

/** True for a line, or a key, that the author has commented out in another format's way: `;ST-GV2-NAME = Old`. */
export const isForeignComment = (line: string): boolean => MARKER.test(line);

/** Makes a comment of the line at `start`. The `#` takes the place of another format's marker. */
export function commentMark(line: string, start: number): TextEdit {
  const marker = MARKER.exec(line)?.[0] ?? '';
  // A word such as REM stays, in case it is no marker.
  const end = /\w/.test(marker) ? start : start + marker.length;
  return { start, end, text: '# ' };
}

import { groupBy } from '../basics/collections';
import { shownPath } from '../files/plugin-file';
import { findFile, linesOf } from '../files/positions';
import type { ProfileFile } from '../files/profile-file';
import type { Spot } from '../plugin/facts';
import { lineEnd, lineStart } from '../text/lines';
import type { TextEdit } from '../text/text-edit';

const LONGEST = 200;

/** Where a spot stands, as `nodes/zone.py:12`, and what its first line says. */
export function lineOfSpot(files: readonly ProfileFile[], { path, start }: Spot): { place: string; text: string } {
  const file = findFile(files, path);
  if (!file) return { place: shownPath(path), text: '' };
  const line = file.text.slice(lineStart(file.text, start), lineEnd(file.text, start));
  return { place: `${shownPath(path)}:${linesOf(file).positionAt(start).line}`, text: line.trim().slice(0, LONGEST) };
}

/** A line with its edits: each follows the text that it leaves as it is. */
export interface ChangedLine {
  readonly place: string;
  readonly parts: readonly { kept: string; removed: string; inserted: string }[];
  readonly rest: string;
}

/** A change must be in sight, however far along its line it stands. */
const CONTEXT = 48;
const shorten = (text: string): string => (text.length > CONTEXT ? `…${text.slice(-CONTEXT)}` : text);

export function changedLines(files: readonly ProfileFile[], edits: readonly (Spot & TextEdit)[]): ChangedLine[] {
  return [...groupBy(edits, ({ path }) => path)].flatMap(([path, inFile]) => {
    const { text } = findFile(files, path)!;
    const sorted = [...inFile].sort((a, b) => a.start - b.start);
    return [...groupBy(sorted, ({ start }) => lineStart(text, start))].map(([from, inLine]) => {
      const parts = inLine.map(({ start, end, text: inserted }, at) => ({
        kept: shorten(at === 0 ? text.slice(from, start).trimStart() : text.slice(inLine[at - 1]!.end, start)),
        removed: text.slice(start, end),
        inserted,
      }));
      const { end } = inLine.at(-1)!;
      const rest = text.slice(end, lineEnd(text, end)).slice(0, LONGEST);
      return { place: lineOfSpot(files, inLine[0]!).place, parts, rest };
    });
  });
}

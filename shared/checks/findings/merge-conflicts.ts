import { memoize } from '../../basics/collections';
import type { ProfileFile } from '../../files/profile-file';
import type { Span } from '../../text/text-edit';

/** A merge within a merge has longer markers, and an editor may have indented them. */
const MARKER = /^[ \t]*(<{7,}|\|{7,}|={7,}|>{7,})(?: .*)?$/gm;
/** By itself only git's exact marker counts, and never a row of `=`: authors draw lines too. */
const SURE_MARKER = /^(?:<{7}|\|{7}|>{7})(?: |$)/;

/** Each conflict that git has left in a file, from its first marker through its last. */
export const mergeConflictsIn = memoize(({ text }: ProfileFile): readonly Span[] => {
  if (!['<', '|', '>'].some((sign) => text.includes(sign.repeat(7)))) return [];
  const groups: RegExpExecArray[][] = [];
  let isOpen = false;
  for (const marker of text.matchAll(MARKER)) {
    const sign = marker[1]![0];
    if (isOpen && sign !== '<') groups.at(-1)!.push(marker);
    else groups.push([marker]);
    isOpen = sign === '=' ? isOpen : sign !== '>';
  }
  return groups.filter(isConflict).map((markers) => {
    const last = markers.at(-1)!;
    return { start: markers[0]!.index, end: last.index + last[0].length };
  });
});

function isConflict(markers: readonly RegExpExecArray[]): boolean {
  const signs = markers.map((marker) => marker[1]![0]).join('');
  return /^<\|?=>$/.test(signs) || markers.some(([line]) => SURE_MARKER.test(line));
}

import { memoize } from '../../basics/collections';
import type { ProfileFile } from '../../files/profile-file';
import type { Span } from '../../text/text-edit';

/** A row of `=` is not among them: by itself, it may be a rule that the author drew. */
const MARKER = /^(<{7}|\|{7}|>{7})(?: .*)?$/gm;

/** Each conflict that git has left in a file, from its first marker through its last. A stray marker counts as one. */
export const mergeConflictsIn = memoize(({ text }: ProfileFile): readonly Span[] => {
  const conflicts: Span[] = [];
  let isOpen = false;
  for (const { 0: line, 1: marker, index } of text.matchAll(MARKER)) {
    const start = isOpen && marker !== '<<<<<<<' ? conflicts.pop()!.start : index;
    conflicts.push({ start, end: index + line.length });
    isOpen = marker !== '>>>>>>>';
  }
  return conflicts;
});

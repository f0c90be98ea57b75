import { addTo, memoize } from '../basics/collections';
import { linesOf } from '../files/positions';
import { fileKind, type ProfileFile } from '../files/profile-file';
import { indentAt, lineBreakNear, lineEnd, lineStart } from '../text/lines';
import { insertAt } from '../text/text-edit';
import type { Fix, Problem, Site } from './findings/problem';

const MARK = 'isy-profile-ignore';
const COMMENT = new RegExp(String.raw`(?:<!--|^[ \t]*#)[ \t]*${MARK}\b((?:[ \t,]+[a-z][a-z\d]*(?:-[a-z\d]+)*)+)`, 'gm');

/** For each line, the rules silenced there. A comment alone on its line speaks for the next line that has no such. */
const silencedLines = memoize((file: ProfileFile) => {
  const silenced = new Map<number, string[]>();
  const { text } = file;
  if (!text.includes(MARK)) return silenced;
  for (const match of [...text.matchAll(COMMENT)].reverse()) {
    const { line } = linesOf(file).positionAt(match.index);
    const whole = text.slice(lineStart(text, match.index), lineEnd(text, match.index)).trim();
    const standsAlone = /^(#.*|<!--[^<]*)$/.test(whole);
    let target = line;
    if (standsAlone) for (target++; silenced.get(target)?.includes(MARK);) target++;
    if (standsAlone) addTo(silenced, line, MARK);
    for (const rule of match[1]!.split(/[\s,]+/)) addTo(silenced, target, rule);
  }
  return silenced;
});

/** A tag may span lines, so the line where the item starts counts too. */
export function isSilenced({ file, start, item }: Site, rule: string): boolean {
  const silenced = silencedLines(file);
  if (silenced.size === 0) return false;
  const offsets = item?.file === file ? [start, item.element.start] : [start];
  return offsets.some((offset) => silenced.get(linesOf(file).positionAt(offset).line)?.includes(rule));
}

/** Writes the comment that silences a problem. A malformed file has no safe place for one. */
export function silencingFix({ file, start, rule }: Problem): Fix | undefined {
  const [{ text }, kind] = [file, fileKind(file.path)];
  if (rule === 'xml-malformed' || kind === 'version' || text.startsWith('<?', lineStart(text, start))) return undefined;
  const tagStart = kind === 'nls' ? -1 : text.lastIndexOf('<', start);
  const isInTag = tagStart >= 0 && text.lastIndexOf('>', start - 1) < tagStart;
  const at = isInTag ? tagStart : start;
  const ahead = text.slice(lineStart(text, at), at);
  const comment = kind === 'nls' ? `# ${MARK} ${rule}` : `<!-- ${MARK} ${rule} -->`;
  const edit =
    kind === 'nls' || ahead.trim() === ''
      ? insertAt(lineStart(text, at), indentAt(text, at) + comment + lineBreakNear(text, at))
      : insertAt(at, comment);
  return { title: `Ignore ${rule} on this line`, needsJudgement: true, edits: () => [edit] };
}

import { addTo, memoize } from '../basics/collections';
import { isPluginPath, syntaxOf } from '../files/plugin-file';
import { linesOf } from '../files/positions';
import type { ProfileFile } from '../files/profile-file';
import { indentAt, lineBreakNear, lineEnd, lineStart } from '../text/lines';
import { insertAt, type TextEdit } from '../text/text-edit';
import type { CodeFinding } from './code-rules/code-finding';
import type { Fix, Problem, Site } from './findings/problem';

const MARK = 'isy-profile-ignore';
const commentAfter = (opening: string): RegExp =>
  new RegExp(String.raw`(?:${opening})[ \t]*${MARK}\b((?:[ \t,]+[a-z][a-z\d]*(?:-[a-z\d]+)*)+)`, 'gm');
const IN_PROFILE = { comment: commentAfter(String.raw`<!--|^[ \t]*#`), alone: /^(#.*|<!--[^<]*)$/ };
const IN_CODE = { comment: commentAfter(String.raw`#|//|/\*`), alone: /^(#.*|\/\/.*|\/\*[^*]*\*\/)$/ };

/** For each line, the rules silenced there. A comment alone on its line speaks for the next line that has no such. */
const silencedLines = memoize((file: ProfileFile) => {
  const silenced = new Map<number, string[]>();
  const { text } = file;
  if (!text.includes(MARK)) return silenced;
  const { comment, alone } = isPluginPath(file.path) ? IN_CODE : IN_PROFILE;
  for (const match of [...text.matchAll(comment)].reverse()) {
    const { line } = linesOf(file).positionAt(match.index);
    const whole = text.slice(lineStart(text, match.index), lineEnd(text, match.index)).trim();
    const standsAlone = alone.test(whole);
    let target = line;
    if (standsAlone) for (target++; silenced.get(target)?.includes(MARK);) target++;
    if (standsAlone) addTo(silenced, line, MARK);
    for (const rule of match[1]!.split(/[\s,]+/)) addTo(silenced, target, rule);
  }
  return silenced;
});

/** A tag, a call or an entry may span lines, so the line where it starts counts too. */
export function isSilenced(
  { file, start, item, cause }: Site & Partial<Pick<CodeFinding, 'cause'>>,
  rule: string,
): boolean {
  const silenced = silencedLines(file);
  if (silenced.size === 0) return false;
  const offsets = item?.file === file ? [start, item.element.start] : [start];
  for (const whole of [cause?.report, cause?.driver])
    if (whole?.path === file.path && whole.start <= start && start < whole.end) offsets.push(whole.start);
  return offsets.some((offset) => silenced.get(linesOf(file).positionAt(offset).line)?.includes(rule));
}

const NEVER_INTENDED = ['xml-malformed', 'merge-conflict', 'code-syntax', 'check-failed'];

/** Writes the comment that silences a problem, where there is a safe place for one. */
export function silencingFix({ file, start, rule }: Problem): Fix | undefined {
  if (NEVER_INTENDED.includes(rule)) return undefined;
  const edit = (syntaxOf(file.path) ? commentInProfile : commentInCode)(file, start, rule);
  return edit && { title: `Ignore ${rule} on this line`, needsJudgement: true, edits: () => [edit] };
}

const lineAbove = (text: string, at: number, comment: string): TextEdit =>
  insertAt(lineStart(text, at), indentAt(text, at) + comment + lineBreakNear(text, at));

function commentInProfile({ path, text }: ProfileFile, start: number, rule: string): TextEdit | undefined {
  const kind = syntaxOf(path);
  if (kind === 'version' || text.startsWith('<?', lineStart(text, start))) return undefined;
  if (kind === 'nls') return lineAbove(text, start, `# ${MARK} ${rule}`);
  const tagStart = text.lastIndexOf('<', start);
  const at = tagStart >= 0 && text.lastIndexOf('>', start - 1) < tagStart ? tagStart : start;
  const comment = `<!-- ${MARK} ${rule} -->`;
  return text.slice(lineStart(text, at), at).trim() === '' ? lineAbove(text, at, comment) : insertAt(at, comment);
}

function commentInCode({ path, text }: ProfileFile, start: number, rule: string): TextEdit | undefined {
  const isJavaScript = /\.[cm]?js$/i.test(path) || /^#!.*\bnode\b/.test(text);
  const comment = `${isJavaScript ? '//' : '#'} ${MARK} ${rule}`;
  const [from, to] = [lineStart(text, start), lineEnd(text, start)];
  const edgeOfLongString = (line: string): boolean => line.split(isJavaScript ? '`' : /'''|"{3}/).length % 2 === 0;
  // Nothing may stand between a backslash and the line that it joins, nor inside a string of several lines.
  const isJoined = /\\(\r\n|\r|\n)$/.test(text.slice(Math.max(0, from - 3), from));
  if (!isJoined && !edgeOfLongString(text.slice(from, start))) return lineAbove(text, start, comment);
  return text[to - 1] === '\\' || edgeOfLongString(text.slice(start, to)) ? undefined : insertAt(to, `  ${comment}`);
}

import type { CodeLanguage } from '../plugin/facts';
import { indentAt, lineBreakNear, lineEnd, lineStart } from '../text/lines';
import { insertAt, type Span, type TextEdit } from '../text/text-edit';
import { usualIndent } from './code-style';

const STRING = String.raw`'''[^]*?'''|"""[^]*?"""|'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"`;
const TOKENS = {
  python: new RegExp(String.raw`(#.*)|${STRING}|\S`, 'g'),
  javascript: new RegExp(String.raw`(//.*|/\*[^]*?\*/)|${STRING}|\x60(?:\\[^]|[^\x60\\])*\x60|\S`, 'g'),
};

/** The entries between a list's brackets, and where the comma after the last one ends, if it has one. */
function layoutOf(text: string, list: Span, language: CodeLanguage): { entries: Span[]; commaEnd?: number } {
  const entries: { start: number; end: number }[] = [];
  let depth = 0;
  let commaEnd: number | undefined;
  for (const { 0: token, 1: comment, index } of text.slice(list.start + 1, list.end - 1).matchAll(TOKENS[language])) {
    if (comment) continue;
    const [start, end] = [list.start + 1 + index, list.start + 1 + index + token.length];
    if (token === ',' && depth === 0) {
      commaEnd = end;
      continue;
    }
    if (entries.length === 0 || commaEnd !== undefined) entries.push({ start, end });
    entries.at(-1)!.end = end;
    commaEnd = undefined;
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
  }
  return { entries, commaEnd };
}

/** Adds an entry to a list or dictionary as the others stand in it: on its line or on its own, with a last comma or none. */
export function appendEntry(text: string, list: Span, language: CodeLanguage, entry: string): TextEdit[] {
  const { entries, commaEnd } = layoutOf(text, list, language);
  const [last, close, lineBreak] = [entries.at(-1), list.end - 1, lineBreakNear(text, list.start)];
  const isBelow = (offset: number, above: number): boolean => lineStart(text, offset) > above;
  if (!last) {
    const indent = indentAt(text, list.start) + usualIndent(text, language);
    if (!isBelow(close, list.start)) return [insertAt(close, entry)];
    return [insertAt(lineStart(text, close), `${indent}${entry},${lineBreak}`)];
  }
  const end = commaEnd ?? last.end;
  const written = commaEnd === undefined ? entry : `${entry},`;
  const comma = commaEnd === undefined ? [insertAt(last.end, ',')] : [];
  const isOnItsOwn = isBelow(last.start, entries.at(-2)?.end ?? list.start);
  if (!isOnItsOwn && (entries.length > 1 || !isBelow(close, end))) return [...comma, insertAt(end, ` ${written}`)];
  const indent = text.slice(lineStart(text, last.start), last.start).replace(/\S/g, ' ');
  // A comment stays with the entry that it follows.
  const hasOnlyComment =
    isBelow(close, end) && /^\s*(#|\/\/|\/\*.*\*\/\s*$|$)/.test(text.slice(end, lineEnd(text, end)));
  return [...comma, insertAt(hasOnlyComment ? lineEnd(text, end) : end, lineBreak + indent + written)];
}

import { indentAt, lineBreakNear, lineEnd, lineStart, nextLineStart } from '../text/lines';
import { insertAt, replaceSpan, type Span, type TextEdit } from '../text/text-edit';
import { isNamed, type XmlElement } from './tree';
import { styleNear, writeElement, type NewElement } from './write-xml';

const COMMENTS_ONLY = /^[ \t]*(?:<!--(?:(?!-->).)*-->[ \t]*)*$/;
const PROSE_COMMENT = /^[ \t]*<!--[^<>]*-->[ \t]*$/;

const isBlank = (text: string): boolean => text.trim() === '';
const endsLine = (text: string, offset: number): boolean =>
  COMMENTS_ONLY.test(text.slice(offset, lineEnd(text, offset)));

const INLINE_SPACE = /[^\S\r\n]/;
const isLineEdge = (character: string | undefined): boolean => character === undefined || /[\r\n]/.test(character);

// Neither looks past the white space, as a whole file may be one line.
function startsLine(text: string, offset: number): boolean {
  while (INLINE_SPACE.test(text[offset - 1] ?? '')) offset--;
  return isLineEdge(text[offset - 1]);
}

function spaceEnd(text: string, offset: number): number {
  while (INLINE_SPACE.test(text[offset] ?? '')) offset++;
  return offset;
}

/** Writes `markup` as the next sibling: on a line of its own, unless the neighbours share lines. */
export function insertMarkupAfter(text: string, sibling: XmlElement, markup: string): TextEdit {
  if (!startsLine(text, sibling.start) && !endsLine(text, sibling.end)) return insertAt(sibling.end, markup);
  const lineBreak = lineBreakNear(text, sibling.end);
  const offset = endsLine(text, sibling.end) ? lineEnd(text, sibling.end) : sibling.end;
  return insertAt(offset, lineBreak.repeat(isSetApart(text, sibling) ? 2 : 1) + indentAt(text, sibling.start) + markup);
}

export function insertAfter(text: string, sibling: XmlElement, elements: readonly NewElement[]): TextEdit {
  const [style, indent] = [styleNear(text, sibling), indentAt(text, sibling.start)];
  const gap = insertMarkupAfter(text, sibling, '');
  return { ...gap, text: elements.map((element) => gap.text + writeElement(element, style, indent)).join('') };
}

function insertBefore(text: string, sibling: XmlElement, element: NewElement): TextEdit {
  const style = styleNear(text, sibling);
  const indent = indentAt(text, sibling.start);
  const gap = startsLine(text, sibling.start) ? style.lineBreak + indent : '';
  return insertAt(sibling.start, writeElement(element, style, indent) + gap);
}

export function appendChild(text: string, parent: XmlElement, element: NewElement): TextEdit {
  const last = parent.children.at(-1);
  if (last) return insertAfter(text, last, [element]);

  const style = styleNear(text, parent);
  const outer = indentAt(text, parent.start);
  const inner = outer + style.indentStep;
  const line = inner + writeElement(element, style, inner);
  const content = style.lineBreak + line + style.lineBreak + outer;
  if (parent.contentStart === parent.end) {
    const tagEnd = parent.start + text.slice(parent.start, parent.end - 2).trimEnd().length;
    return { start: tagEnd, end: parent.end, text: `>${content}</${parent.name}>` };
  }
  return startsLine(text, parent.contentEnd)
    ? insertAt(lineStart(text, parent.contentEnd), line + style.lineBreak)
    : insertAt(parent.contentEnd, content);
}

// Where a container is missing, it goes ahead of the one that follows it by convention.
const COMES_BEFORE: Record<string, string[]> = {
  sts: ['cmds', 'links'],
  cmds: ['links'],
  sends: ['accepts'],
  ctl: ['rsp'],
};

/** Appends below a path of lower-case container names, creating the containers that are missing. */
export function appendAt(text: string, parent: XmlElement, path: readonly string[], element: NewElement): TextEdit {
  const [name, ...rest] = path;
  if (name === undefined) return appendChild(text, parent, element);
  const container = parent.children.findLast((child) => isNamed(child, name));
  if (container) return appendAt(text, container, rest, element);

  const wrapped = path.reduceRight<NewElement>((child, wrapper) => ({ name: wrapper, children: [child] }), element);
  const follower = parent.children.find((child) => COMES_BEFORE[name]?.includes(child.name.toLowerCase()));
  return follower ? insertBefore(text, follower, wrapped) : appendChild(text, parent, wrapped);
}

/** Removes a span, and its lines too when nothing else stands on them. A comment beside it stays. */
export function removeSpan(text: string, { start, end }: Span): TextEdit {
  if (!startsLine(text, start)) return { start, end, text: '' };
  const next = spaceEnd(text, end);
  if (isLineEdge(text[next])) return { start: lineStart(text, start), end: nextLineStart(text, end), text: '' };
  return { start, end: next, text: '' };
}

/** Puts `elements[from]` at position `to`. Each element takes along the comments that describe it. */
export function moveElement(text: string, elements: readonly XmlElement[], from: number, to: number): TextEdit[] {
  const [moved, target] = [elements[from]!, elements[to]!];
  if (from === to) return [];
  const [block, anchor] = [linesOf(text, moved), linesOf(text, target)];
  if (!block || !anchor) {
    const affected = elements.slice(Math.min(from, to), Math.max(from, to) + 1);
    const order = from < to ? [...affected.slice(1), moved] : [moved, ...affected.slice(0, -1)];
    return affected.map((slot, index) => replaceSpan(slot, text.slice(order[index]!.start, order[index]!.end)));
  }
  // A blank line that sets blocks apart moves too, so that both places keep their rhythm.
  const lines = text.slice(block.start, block.end);
  if (from < to) {
    const gap = /^(?:[ \t]*(?:\r\n?|\n))?/.exec(text.slice(block.end, anchor.start))![0];
    return [{ start: block.start, end: block.end + gap.length, text: '' }, insertAt(anchor.end, gap + lines)];
  }
  const gap = text.slice(blankLineAbove(text, block.start) ?? block.start, block.start);
  return [{ start: block.start - gap.length, end: block.end, text: '' }, insertAt(anchor.start, lines + gap)];
}

/** The whole lines of an element and of its comments, or undefined when it shares a line with other markup. */
function linesOf(text: string, element: XmlElement): Span | undefined {
  if (!startsLine(text, element.start) || !endsLine(text, element.end)) return undefined;
  let start = lineStart(text, element.start);
  for (let above = lineAbove(text, start); above !== undefined; above = lineAbove(text, start)) {
    if (!PROSE_COMMENT.test(text.slice(above, lineEnd(text, above)))) break;
    start = above;
  }
  return { start, end: nextLineStart(text, element.end) };
}

function lineAbove(text: string, start: number): number | undefined {
  return start === 0 ? undefined : lineStart(text, start - (text.endsWith('\r\n', start) ? 2 : 1));
}

function blankLineAbove(text: string, start: number): number | undefined {
  const above = lineAbove(text, start);
  return above !== undefined && isBlank(text.slice(above, start)) ? above : undefined;
}

function isSetApart(text: string, element: XmlElement): boolean {
  const lines = element.children.length > 0 ? linesOf(text, element) : undefined;
  return lines !== undefined && blankLineAbove(text, lines.start) !== undefined;
}

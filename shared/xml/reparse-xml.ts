import { detach, differenceOf, type Span } from '../text/text-edit';
import { moveElement } from './moved-element';
import { parseXml } from './parse-xml';
import type { XmlDocument, XmlElement } from './tree';

const [OPEN, CLOSE] = ['<_>', '</_>'];

/**
 * Reads only those children of the root that differ from an earlier text's. Undefined where that would not do: the
 * root's own tags changed, or the changed part is not well-formed by itself.
 */
export function reparseXml(text: string, oldText: string, old: XmlDocument): XmlDocument | undefined {
  const difference = differenceOf(oldText, text);
  if (!old.root || difference.start < old.root.contentStart || difference.end > old.root.contentEnd) return undefined;
  if (old.root.contentEnd === old.root.end) return undefined;

  const before = old.root.children.filter(({ end }) => end <= difference.start);
  const after = old.root.children.filter(({ start }) => start >= difference.end);
  const [start, oldEnd] = [before.at(-1)?.end ?? old.root.contentStart, after[0]?.start ?? old.root.contentEnd];
  const growth = text.length - oldText.length;
  const middle = parseXml(detach(OPEN + text.slice(start, oldEnd + growth) + CLOSE));
  if (!middle.root) return undefined;

  const offset = start - OPEN.length;
  const children: XmlElement[] = [];
  const root = { ...old.root, children, contentEnd: old.root.contentEnd + growth, end: old.root.end + growth };
  for (const child of before) children.push(moveElement(child, 0, root));
  for (const child of middle.root.children) children.push(moveElement(child, offset, root));
  for (const child of after) children.push(moveElement(child, growth, root));

  const spans = (list: 'comments' | 'texts'): Span[] => [
    ...old[list].filter((span) => span.end <= start),
    ...middle[list].map((span) => shifted(span, offset)),
    ...old[list].filter((span) => span.start >= oldEnd).map((span) => shifted(span, growth)),
  ];
  return { root, comments: spans('comments'), texts: spans('texts') };
}

const shifted = ({ start, end }: Span, shift: number): Span => ({ start: start + shift, end: end + shift });

import type { Span } from '../text/text-edit';

export interface OpenTag {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
}

/** What is being typed. The span is the text that a completion replaces. */
export type XmlCursor = Span & { readonly ancestors: readonly OpenTag[] } & (
    | { readonly kind: 'element'; readonly hasBracket: boolean }
    | { readonly kind: 'attribute'; readonly tag: OpenTag }
    | { readonly kind: 'value'; readonly tag: OpenTag; readonly attribute: string }
  );

const MARKUP = /<!--[^]*?(?:-->|$)|<(\/?)([\w:.-]*)([^<>]*)(>?)/g;
const ATTRIBUTE = /(?<![\w:.-])([\w:.-]+)\s*=\s*(?:"([^"]*)"?|'([^']*)'?)/g;

function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (/\w/.test(text[start - 1] ?? '')) start--;
  while (/\w/.test(text[end] ?? '')) end++;
  return { start, end };
}

const tagOf = (name: string, inside: string): OpenTag => ({
  name,
  attributes: new Map([...inside.matchAll(ATTRIBUTE)].map((match) => [match[1]!, match[2] ?? match[3] ?? ''])),
});

/** Text is malformed while it is typed, so this reads it loosely. Undefined in a comment or an end tag. */
export function xmlCursorAt(text: string, offset: number): XmlCursor | undefined {
  const open: [name: string, inside: string][] = [];
  const ancestors = (): OpenTag[] => open.map(([name, inside]) => tagOf(name, inside));
  for (const { 0: whole, 1: slash, 2: name, 3: inside = '', 4: closer, index } of text.matchAll(MARKUP)) {
    if (index >= offset) break;
    const end = index + whole.length;
    if (offset < end || (offset === end && !closer && !whole.endsWith('-->'))) {
      if (name === undefined || slash || /^[?!]/.test(inside)) return undefined;
      const insideStart = index + 1 + name.length;
      if (offset <= insideStart)
        return { kind: 'element', hasBracket: true, ancestors: ancestors(), ...wordAt(text, offset) };
      const within = { tag: tagOf(name, inside), ancestors: ancestors() };
      for (const match of inside.matchAll(ATTRIBUTE)) {
        const start = insideStart + match.index + match[0].search(/["']/) + 1;
        const value = match[2] ?? match[3]!;
        if (offset < start || offset > start + value.length) continue;
        // Without its closing quote, a value seems to run on into what follows.
        const stop = /[\s=]/.test(value) ? wordAt(text, offset).end : start + value.length;
        return { kind: 'value', attribute: match[1]!, start, end: stop, ...within };
      }
      return { kind: 'attribute', ...within, ...wordAt(text, offset) };
    }
    if (slash)
      open.length = Math.max(
        0,
        open.findLastIndex(([each]) => each === name),
      );
    else if (name && closer && !inside.endsWith('/')) open.push([name, inside]);
  }
  return { kind: 'element', hasBracket: false, ancestors: ancestors(), ...wordAt(text, offset) };
}

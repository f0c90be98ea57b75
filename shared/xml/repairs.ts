import { insertAt, replaceSpan, applyTextEdits, type TextEdit } from '../text/text-edit';
import { declarationFor } from './declaration';
import { parseXml } from './parse-xml';
import { CURLY_QUOTES } from './start-tag';
import type { XmlFault } from './tree';

export interface Repair {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

const QUOTE = `["'${CURLY_QUOTES}]`;
const QUOTED_VALUE = new RegExp(String.raw`=\s*(${QUOTE})([^<>=\r\n]*?)(${QUOTE})(?=[\s/>?])`, 'g');

function straightenQuotes(text: string): TextEdit[] {
  return [...text.matchAll(QUOTED_VALUE)].flatMap(
    ({ 0: whole, 1: opening = '', 2: value = '', 3: closing = '', index }) => {
      if (!CURLY_QUOTES.includes(opening) && !CURLY_QUOTES.includes(closing)) return [];
      const end = index + whole.length;
      return { start: end - value.length - 2, end, text: `"${value.replaceAll('"', '&quot;')}"` };
    },
  );
}

function* candidates(text: string, { start, end }: XmlFault, charset: string): Generator<Repair> {
  const found = text.slice(start, end);
  if (CURLY_QUOTES.includes(found[0] ?? '"')) yield { title: 'Straighten the quotes', edits: straightenQuotes(text) };
  if (found === '=') yield { title: 'Remove the extra =', edits: [replaceSpan({ start, end }, '')] };
  if (found[0] === '&') yield { title: 'Write it as &amp;', edits: [insertAt(start + 1, 'amp;')] };
  if (found === '\xa0') yield { title: 'Use an ordinary space', edits: [replaceSpan({ start, end }, ' ')] };
  if (/^[\w:]+\s*=/.test(found)) yield { title: 'Add the space', edits: [insertAt(start, ' ')] };
  if (found === '--') {
    const { length } = /^-+?(?=-->|[^-])/.exec(text.slice(start))?.[0] ?? '';
    // Two hyphens belong to the remark, and more are a rule.
    if (length === 2) yield { title: 'Put a space between the hyphens', edits: [insertAt(start + 1, ' ')] };
    yield { title: 'Use = in place of the hyphens', edits: [{ start, end: start + length, text: '='.repeat(length) }] };
  }
  if (found.startsWith('<?xml') && start > 0 && text.slice(0, start).trim() === '') {
    yield { title: 'Remove the blank space ahead of it', edits: [{ start: 0, end: start, text: '' }] };
  }
  const declaration = start === 0 && /^<\? ?xml[^<>]*>/i.exec(text.slice(0, 200))?.[0];
  if (declaration) {
    const edit = { start, end: declaration.length, text: declarationFor(charset) };
    yield { title: 'Write the usual declaration', edits: [edit] };
  }
  // In `desc=Main pool`, there is no telling where the value ends.
  const bare = /^[\w.,-]+(?=\s*(?:[/?]?>|\s[\w:-]+\s*=))/.exec(text.slice(start, start + 200))?.[0];
  if (bare && /=\s*$/.test(text.slice(Math.max(0, start - 8), start))) {
    yield { title: 'Put it in quotes', edits: [{ start, end: start + bare.length, text: `"${bare}"` }] };
  }
  if (found.startsWith('</')) {
    // `<sends/>` where `</sends>` was meant.
    const before = text.slice(0, start);
    for (const match of [...before.matchAll(/<(\w+)\s*\/>/g)].slice(-3).reverse()) {
      const edit = { start: match.index, end: match.index + match[0].length, text: `</${match[1]}>` };
      yield { title: `Change ${match[0]} to ${edit.text}`, edits: [edit] };
    }
  }
}

/** The first repair after which the file parses, or at least parses past this fault. */
export function repairFor(text: string, fault: XmlFault, charset = 'utf-8'): Repair | undefined {
  for (const repair of candidates(text, fault, charset)) {
    const repaired = applyTextEdits(text, repair.edits);
    const next = parseXml(repaired, charset).fault;
    if (!next || next.start > fault.end + Math.abs(repaired.length - text.length)) return repair;
  }
  return undefined;
}

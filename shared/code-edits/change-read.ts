import type { CodeLanguage, Handler, ParameterRead } from '../plugin/facts';
import { codeChange, isWithin, textOf, type CodeChange, type CodeEdit, type KnownCode } from './code-change';
import { quoted, respell, usualQuote } from './code-style';

/**
 * Makes a handler read the named parameter `key` wherever it has `wrong`, as `command['query']['TO.uom17']` in place of
 * `command['value']`. Nothing, unless each such read is written out in the handler itself.
 */
export function changeRead(
  code: KnownCode,
  language: CodeLanguage,
  { method, reads }: Handler,
  wrong: ParameterRead,
  key: string,
): CodeChange | undefined {
  const edits: CodeEdit[] = [];
  for (const read of reads.filter((each) => each.key.value === wrong.key.value)) {
    const { path, start, end, literal } = read.key;
    const isWrittenOut = literal?.start === start && method !== undefined && isWithin(read.key, method);
    const text = isWrittenOut ? newKey(textOf(code, path), language, read, key) : undefined;
    if (text === undefined) return undefined;
    edits.push({ path, start, end, text });
  }
  return codeChange(code, edits);
}

function newKey(
  source: string,
  language: CodeLanguage,
  { id, key: old }: ParameterRead,
  key: string,
): string | undefined {
  if (id !== '') return respell(source, old, old.value, key);
  const first = source[old.start]!;
  const quote = `'"`.includes(first) ? first : usualQuote(source);
  const query = quoted('query', quote);
  const opening = source.slice(0, old.start).trimEnd();
  if (opening.endsWith('[')) return `${query}][${quoted(key, quote)}`;
  if (language === 'javascript') return opening.endsWith('.') ? `query[${quoted(key, quote)}]` : undefined;
  return opening.endsWith('(') ? `${query}, {}).get(${quoted(key, quote)}` : undefined;
}

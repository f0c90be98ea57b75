import { literal } from '../code/code-model';
import type { CodeLanguage } from '../plugin/facts';
import type { Span } from '../text/text-edit';

const QUOTED = /^([uUrRfF]?)('''|"""|['"`])([^]*)\2$/;
export const IDENTIFIER = /^(?!__proto__$)[A-Za-z_]\w*$/;

/** A string literal that is right in both languages. */
export function quoted(text: string, quote: string): string {
  const double = literal(text);
  return quote === "'" ? `'${double.slice(1, -1).replace(/\\.|'/g, requote)}'` : double;
}

const requote = (part: string): string => (part === "'" ? "\\'" : part === '\\"' ? '"' : part);

/** The kind of quote that a text uses most. */
export const usualQuote = (text: string): string => (text.split('"').length > text.split("'").length ? '"' : "'");

/** One level of indentation, as the text has it. */
export const usualIndent = (text: string, language: CodeLanguage): string =>
  /^(?:class|def|function|if|module\.exports)\b.*[:{][ \t]*[\r\n]+([ \t]+)\S/m.exec(text)?.[1] ??
  (language === 'python' ? '    ' : '  ');

/** Another value for a literal, written as it is: a string, a number or a bare key. Nothing if it is none of these. */
export function respell(text: string, { start, end }: Span, old: string, value: string): string | undefined {
  const written = text.slice(start, end);
  const [, prefix, quote, inside] = QUOTED.exec(written) ?? [];
  if (quote && inside === old)
    return /^[\w.-]*$/.test(value) ? prefix + quote + value + quote : quoted(value, quote[0]!);
  if (written !== old) return undefined;
  if (/^\d+$/.test(old) && /^\d+$/.test(value)) return value;
  const [isMember, next] = [text[start - 1] === '.', /\S/.exec(text.slice(end, end + 200))?.[0] ?? ''];
  if (IDENTIFIER.test(value) && (isMember || ':=('.includes(next))) return value;
  if (isMember || !':(,}'.includes(next)) return undefined;
  const key = IDENTIFIER.test(value) ? value : quoted(value, usualQuote(text));
  // In JavaScript, `{ DON }` is short for `{ DON: DON }`.
  return ',}'.includes(next) ? `${key}: ${old}` : key;
}

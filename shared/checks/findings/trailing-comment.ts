import type { NlsEntry, NlsTable } from '../../nls/nls-table';

export interface TrailingComment {
  /** Where the text ahead of it ends, and where its `#` stands, in the file. */
  readonly textEnd: number;
  readonly start: number;
  /** True when it is set off by a tab or several spaces, as no label is. */
  readonly isSetOff: boolean;
}

/** `#` as a sign: “Zone #2”, “Port #A”, “Color #FF8800”, “Preset #${v}”, “Line #”. */
const SIGN = /^#\s*(?:$|[$\d(:)]|[a-z]\d*\b(?! \w))|^#(?:[\da-f]{3}){1,2}\b/i;
/** `#` as a word: “Total # of zones”, “Press # to end”, “Serial # valid”. */
const WORD_AFTER = /^# ?(?:of|to|or|and|key|button)\b/i;
const WORD_BEFORE = /\b(?:total|max|min|serial|phone|model|part|press|the)\.?$/i;

/** What the author probably meant as a comment after a text. An NLS file has comments only on lines of their own. */
export function trailingComment({ file }: NlsTable, { value, valueStart, end }: NlsEntry): TrailingComment | undefined {
  if (!value.includes('#')) return undefined;
  const raw = file.text.slice(valueStart, end);
  for (const { 0: gap, index } of raw.matchAll(/(?<![ \t])[ \t]+(?=#)/g)) {
    const [isSetOff, rest] = [gap !== ' ', raw.slice(index + gap.length)];
    const isText = isSetOff
      ? /^#(?:$|[$\d]| ?\d+$)/.test(rest)
      : SIGN.test(rest) || WORD_AFTER.test(rest) || WORD_BEFORE.test(raw.slice(Math.max(0, index - 9), index));
    if (!isText) return { textEnd: valueStart + index, start: valueStart + index + gap.length, isSetOff };
  }
  return undefined;
}

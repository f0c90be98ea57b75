import type { TableRow } from '../labels/table-rows';
import { findVariables, parseCommandFormat, writeCommandFormat } from '../program/format';
import type { TextChange } from './set-texts';

export interface Search {
  /** Plain text, not a pattern. */
  readonly find: string;
  readonly replacement: string;
  readonly matchCase: boolean;
  readonly wholeWords: boolean;
}

/** A stretch of the old text, with what takes its place if anything does. */
interface Piece {
  readonly old: string;
  readonly replacement?: string;
}

export interface Replacement extends TextChange {
  readonly pieces: readonly Piece[];
}

/** The texts that a search would change. `languages` names the first entries of each row. */
export function replacements(rows: readonly TableRow[], languages: readonly string[], search: Search): Replacement[] {
  if (search.find === '') return [];
  const cut = cutter(search);
  return rows.flatMap(({ key, occurrence, entries }) =>
    languages.flatMap((language, index) => {
      const old = entries[index]?.value;
      if (old === undefined || key.endsWith('-ICON')) return [];
      const { text, pieces } = /^(PGM-CMD|LNKD)-.+-FMT$/.test(key) ? inGroups(old, cut) : whole(cut(old));
      const isChanged = pieces.some(({ old, replacement }) => (replacement ?? old) !== old);
      return isChanged ? { language, key, occurrence, text: text.trim(), pieces } : [];
    }),
  );
}

type Cut = (text: string) => Piece[];
type Replaced = Pick<Replacement, 'text' | 'pieces'>;

const whole = (pieces: readonly Piece[]): Replaced => ({
  text: pieces.map(({ old, replacement }) => replacement ?? old).join(''),
  pieces,
});

/** Cuts a text at each match that touches no variable. */
function cutter({ find, replacement, matchCase, wholeWords }: Search): Cut {
  const literal = find.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const letter = '[\\p{L}\\p{N}]';
  const pattern = new RegExp(wholeWords ? `(?<!${letter})${literal}(?!${letter})` : literal, matchCase ? 'gu' : 'giu');
  return (text) => {
    const variables = findVariables(text);
    const pieces: Piece[] = [];
    let copied = 0;
    for (const { 0: old, index } of text.matchAll(pattern)) {
      if (variables.some(({ start, end }) => index < end && index + old.length > start)) continue;
      pieces.push({ old: text.slice(copied, index) }, { old, replacement });
      copied = index + old.length;
    }
    return [...pieces, { old: text.slice(copied) }];
  };
}

/** Only a format's wording changes, not its ids or separators. One that cannot be read is left alone. */
function inGroups(format: string, cut: Cut): Replaced {
  const { groups, separator, fault } = parseCommandFormat(format);
  if (fault) return whole([{ old: format }]);
  const kept = whole(
    groups.flatMap(({ parameter, omitted, given, start }, index) => [
      { old: format.slice(groups[index - 1]?.end ?? 0, start) + separator + parameter + separator },
      ...cut(omitted),
      { old: separator },
      ...cut(given),
      { old: separator },
    ]),
  );
  if (!kept.pieces.some(({ replacement }) => replacement?.includes(separator))) return kept;
  const reworded = groups.map((group) => ({
    ...group,
    omitted: whole(cut(group.omitted)).text,
    given: whole(cut(group.given)).text,
  }));
  return { ...kept, text: writeCommandFormat(reworded, separator) };
}

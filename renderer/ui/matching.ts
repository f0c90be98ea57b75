import { matchesQuery } from '../../shared/text/words';
import { later } from './later';

export interface Searchable {
  text: string;
  detail?: string;
  /** Typed in full, it puts this one first. */
  id?: string;
  /** More words that find it. */
  keywords?: string;
  /** One of thousands, which must not bury the few that matter more. */
  isMinor?: boolean;
}

/** Until it has loaded, a search finds only what holds the query's words. */
export const fuzzy = later(async () => (await import('fuzzysort')).default);

// On fuzzysort's scale, where 1 is exact. Below the first, letters merely happen to be in order.
const PLAUSIBLE = 0.3;
const GOOD = 0.5;

const RANKS = { identical: 0, exact: 1, exactWord: 2, wordStart: 3, inside: 4, good: 5, minor: 6, plausible: 8 };

function rankOf({ text, id, detail = '', keywords = '', isMinor }: Searchable, query: string): number {
  if (id === query || (text === query && !isMinor)) return RANKS.identical;
  const wanted = query.toLowerCase();
  const phrases = [text, id ?? '', detail, ...keywords.split(' ')].map((phrase) => phrase.toLowerCase());
  const equal = phrases.indexOf(wanted);
  if (equal >= 0) return equal < 2 && !isMinor ? RANKS.exact : RANKS.exactWord;
  const startsWord = phrases.some((phrase) => ` ${phrase}`.includes(` ${wanted}`));
  return (isMinor ? RANKS.minor : RANKS.wordStart) + (startsWord ? 0 : 1);
}

function ranked<T extends Searchable>(all: readonly T[], query: string): { found: T; rank: number; isSure: boolean }[] {
  const holdsWords = ({ text, id = '', detail = '', keywords = '' }: T): boolean =>
    matchesQuery(`${text} ${id} ${detail} ${keywords}`, query);
  const sure = new Set(all.filter(holdsWords));
  // A number means itself: 15 is no short form of 105.
  const loose = /\p{L}/u.test(query)
    ? (fuzzy.value?.go(query, all, { keys: ['text', 'id', 'detail'], threshold: PLAUSIBLE, limit: 0 }) ?? [])
    : [];
  return [
    ...[...sure].map((found) => ({ found, rank: rankOf(found, query), isSure: true })),
    ...loose
      .filter(({ obj }) => !sure.has(obj))
      .map(({ obj, score }) => ({
        found: obj,
        rank: score >= GOOD && !obj.isMinor ? RANKS.good : RANKS.plausible,
        isSure: false,
      })),
  ].sort((a, b) => a.rank - b.rank);
}

/** What a query finds, best first: exact ids and names, then what holds its words, then what has its letters in order. */
export function search<T extends Searchable>(all: readonly T[], query: string): T[] {
  return query.trim() === '' ? [...all] : ranked(all, query.trim()).map(({ found }) => found);
}

/** For a list that also offers to make what was typed. That offer belongs between the two, so that Enter is no guess. */
export function searchApart<T extends Searchable>(all: readonly T[], query: string): { sure: T[]; loose: T[] } {
  if (query.trim() === '') return { sure: [...all], loose: [] };
  const matches = ranked(all, query.trim());
  const those = (isSure: boolean): T[] => matches.filter((match) => match.isSure === isSure).map(({ found }) => found);
  return { sure: those(true), loose: those(false) };
}

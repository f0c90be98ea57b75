import { diffArrays } from 'diff';
import { findFile } from '../files/positions';
import type { ProfileFile } from '../files/profile-file';
import type { Spot } from '../plugin/facts';

/** Whether an id in the code was written before or after a rename. */
export type IdAge = 'old' | 'new' | 'unknown';

/** Past this many changed words, a file counts as written anew. */
const MOST_CHANGES = 2000;

/**
 * Compares the code with its earlier version, word by word. The `ids` all count as one word in lining the two up:
 * otherwise, after GV1, GV2 became GV2, GV3, the new GV2 would pass for the old one.
 */
export function idAges(
  before: readonly ProfileFile[],
  after: readonly ProfileFile[],
  ids: readonly string[],
): (spot: Spot) => IdAge {
  const escaped = ids.filter(Boolean).map((id) => `${id.replace(/\W/g, '\\$&')}(?!\\w)`);
  const wordsOf = (text: string): RegExpMatchArray[] => [
    ...text.matchAll(new RegExp([...escaped, '\\w+'].join('|'), 'g')),
  ];
  const masked = (words: RegExpMatchArray[]): string[] => words.map(([word]) => (ids.includes(word) ? '' : word));

  function compare(oldText: string, text: string): { start: number; age: IdAge }[] {
    const oldWords = wordsOf(oldText);
    const words = wordsOf(text);
    const ages: { start: number; age: IdAge }[] = [];
    let oldAt = 0;
    let at = 0;
    const runs = diffArrays(masked(oldWords), masked(words), { maxEditLength: MOST_CHANGES }) ?? [];
    for (const { added, removed, count } of runs) {
      for (let step = 0; step < count && !added && !removed; step++) {
        const { 0: word, index: start = 0 } = words[at + step]!;
        if (ids.includes(word)) ages.push({ start, age: word === oldWords[oldAt + step]![0] ? 'old' : 'new' });
      }
      if (!added) oldAt += count;
      if (!removed) at += count;
    }
    return ages;
  }

  const compared = new Map<string, ReturnType<typeof compare>>();
  return ({ path, start, end }) => {
    const oldText = findFile(before, path)?.text ?? '';
    const text = findFile(after, path)?.text ?? '';
    if (oldText === text) return 'old';
    if (!compared.has(path)) compared.set(path, compare(oldText, text));
    return compared.get(path)!.find((word) => start <= word.start && word.start < end)?.age ?? 'unknown';
  };
}

import { distance } from 'fastest-levenshtein';
import { addTo, groupBy, unique } from '../basics/collections';

const FEW = 50;

const bare = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
const sorted = (text: string): string => [...text].sort().join('');

/** For a word too short for `nearMiss`, where the candidates are few: the only one that is a letter away. */
export function oneLetterFrom(written: string, candidates: readonly string[]): string | undefined {
  const near = candidates.filter((candidate) => distance(bare(written), bare(candidate)) === 1);
  return near.length === 1 ? near[0] : undefined;
}

/** The one candidate that `written` most likely misspells. A tie is no answer. */
export function nearMiss(written: string, candidates: Iterable<string>): string | undefined {
  const wanted = bare(written);
  const allowed = wanted.length < 4 ? 0 : wanted.length < 9 ? 1 : 2;
  let best: string[] = [];
  let least = allowed;
  for (const candidate of candidates) {
    const other = bare(candidate);
    if (candidate === written || other === '' || Math.abs(other.length - wanted.length) > allowed) continue;
    let steps = distance(wanted, other);
    // Two swapped letters are one slip.
    if (steps === 2 && sorted(wanted) === sorted(other)) steps = Math.min(1, allowed);
    if (steps < least) [best, least] = [[], steps];
    if (steps === least && !best.includes(candidate)) best.push(candidate);
  }
  return best.length === 1 ? best[0] : undefined;
}

/** `nearMiss` for many words among the same candidates. A word is compared only with those that share a part with it. */
export function nearMissAmong(candidates: Iterable<string>): (written: string) => string | undefined {
  const all = unique(candidates);
  const byBare = groupBy(all, bare);
  let byPart: Map<string, string[]> | undefined;
  return (written) => {
    const wanted = bare(written);
    const same = byBare.get(wanted)?.filter((candidate) => candidate !== written) ?? [];
    if (same.length > 0 || all.length < FEW || wanted.length < 6)
      return nearMiss(written, same.length > 0 ? same : all);
    if (!byPart) {
      byPart = new Map();
      for (const candidate of all) for (const part of new Set(partsOf(bare(candidate)))) addTo(byPart, part, candidate);
    }
    // Two slips spoil at most four pairs of letters, so any five pairs include one that a near miss shares.
    const rarest = partsOf(wanted)
      .map((part) => byPart!.get(part) ?? [])
      .sort((a, b) => a.length - b.length);
    return nearMiss(written, new Set(rarest.slice(0, 5).flat()));
  };
}

const partsOf = (word: string): string[] => Array.from({ length: word.length - 1 }, (_, at) => word.slice(at, at + 2));

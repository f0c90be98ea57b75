import { distance } from 'fastest-levenshtein';

const bare = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
const sorted = (text: string): string => [...text].sort().join('');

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

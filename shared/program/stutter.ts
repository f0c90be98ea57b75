// Words that a line says twice running.

export const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

export const bareWord = (word: string): string => word.toLowerCase().replace(/[()[\].,:;?]/g, '');

const isNumber = (word: string | undefined): boolean => /^[-+]?\d/.test(word ?? '');

/** "Hours" repeats "Hour". Numbers and signs may repeat. */
export function repeats(word: string, other: string): boolean {
  const [a, b] = [bareWord(word), bareWord(other)];
  return /^\p{L}/u.test(a) && (a === b || (Math.min(a.length, b.length) > 2 && (a === `${b}s` || b === `${a}s`)));
}

const LONGEST_PHRASE = 3;

/** What a text repeats, as in "Zone Zone 2", "Fan Mode Fan Mode" and "Hour 12 Hour". A comma starts afresh. */
export function stutterIn(text: string): string | undefined {
  for (const words of text.split(/[,;]\s/).map(wordsOf)) {
    for (const [at, word] of words.entries()) {
      for (let length = 1; length <= LONGEST_PHRASE && at + 2 * length <= words.length; length++) {
        const phrase = words.slice(at, at + length);
        if (phrase.every((each, index) => repeats(each, words[at + length + index]!))) return phrase.join(' ');
      }
      // "Zone 1 Zone 2" counts two things, and does not echo a unit.
      if (isNumber(words[at + 1]) && repeats(word, words[at + 2] ?? '') && !isNumber(words[at + 3])) return word;
    }
  }
  return undefined;
}

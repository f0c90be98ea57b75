// A fix that respells a literal knows only the places that the facts show. The search of the syntax tree tells whether
// that is all: the literal may feed something else too, or the old word may stand in other places of the class.

import { Refusal } from '../edits/apply';
import { pluginFiles } from '../files/plugin-file';
import { maySpell, type CodeMatches, type CodeQuery, type Spelling } from '../plugin/search-code';
import { lineOfSpot } from '../source/code-lines';
import { editsOf } from './catch-up';
import { isWithin, type CodeChange, type KnownCode } from './code-change';
import { USE_WORDS } from './follow-profile';

export function queryForWords({ facts, files }: KnownCode, words: readonly string[]): CodeQuery {
  const paths = pluginFiles(files)
    .filter(({ path, text }) => facts.read.includes(path) && words.some((word) => maySpell(text, word)))
    .map(({ path }) => path);
  return { words, units: [], paths, handlers: [] };
}

/** Refuses a change that is not complete, or that changes more than an id. `scope` is where the old word must be gone. */
export function requireComplete(
  { files }: KnownCode,
  change: CodeChange,
  { spellings }: CodeMatches,
  scope: 'class' | 'function',
): void {
  const edits = editsOf(change);
  const isEdited = (spelling: Spelling): boolean =>
    edits.some((edit) => isWithin(edit, spelling) || isWithin(spelling, edit));
  const edited = spellings.filter(isEdited);
  for (const spelling of edited) {
    // Within a function it is a parameter's key, whose use as a key is the read itself.
    const use = spelling.uses.find(({ kind, classes }) => !classes && (scope === 'class' || kind === 'text'));
    if (use) throw new Refusal(`${spelling.word} ${USE_WORDS[use.kind]} at ${lineOfSpot(files, use).place}.`);
  }
  const isBeside = (other: Spelling): boolean =>
    edited.some(
      ({ word, classes, inFunction }) =>
        word === other.word &&
        (scope === 'class'
          ? classes.some((each) => other.classes.includes(each))
          : inFunction && isWithin(other, inFunction)),
    );
  const left = spellings.find((other) => other.form !== 'stem' && !isEdited(other) && isBeside(other));
  if (left) throw new Refusal(`${left.word} would be left at ${lineOfSpot(files, left).place}.`);
}

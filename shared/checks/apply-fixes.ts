// Applies fixes without looking at the outcome. The app and the command line go through `try-fixes.ts`, which does.

import { groupBy } from '../basics/collections';
import { editFile } from '../edits/apply';
import { NO_FACTS } from '../plugin/facts';
import type { CodeMatches } from '../plugin/search-code';
import type { Profile } from '../profile/model';
import type { TextEdit } from '../text/text-edit';
import type { Fix, Problem } from './findings/problem';
import type { CheckedPlugin, ChosenFix } from './gate/checked-plugin';

/** `profile` must be the one that the problem was found in. */
export function applyFix(
  profile: Profile,
  problem: Problem,
  fix: Fix,
  facts = NO_FACTS,
  matches?: CodeMatches,
): Profile {
  if ('edits' in fix) return editFile(profile, problem.file, fix.edits());
  return 'change' in fix ? fix.change(facts, matches) : profile;
}

/** A problem's first fix is the likeliest. If that needs judgement, so does passing it over for another. */
export const sureFixOf = ({ fixes: [first] }: Problem): Fix | undefined => (first?.needsJudgement ? undefined : first);

/** Which fix a problem gets, if any. */
export type FixChoice = (problem: Problem) => Fix | undefined;

/** The first of the fixes, with those of the others that can be applied in the same step. */
export function compatibleFixes(chosen: readonly ChosenFix[]): ChosenFix[] {
  const first = chosen[0]!;
  if (first.fix.bulk) return chosen.filter(({ fix }) => fix.bulk?.apply === first.fix.bulk!.apply);
  if (!('edits' in first.fix) || chosen.length === 1) return [first];
  const reach = new Map<string, number>();
  return chosen.filter((each) => {
    if (!('edits' in each.fix)) return false;
    const edits = each.fix.edits();
    const { path } = each.problem.file;
    const taken = reach.get(path) ?? -1;
    if (edits.some(({ start, end }) => start < taken || end === taken)) return false;
    reach.set(path, Math.max(taken, ...edits.map(({ end }) => end)));
    return true;
  });
}

/** Applies what `compatibleFixes` has picked, reading each file again only once. */
export function applyTogether(
  { profile, facts }: CheckedPlugin,
  chosen: readonly ChosenFix[],
  matches?: CodeMatches,
): Profile {
  const { problem, fix } = chosen[0]!;
  if (chosen.length === 1) return applyFix(profile, problem, fix, facts, matches);
  if (fix.bulk)
    return fix.bulk.apply(
      profile,
      chosen.map((each) => each.fix.bulk!.step()),
    );
  const editsOf = (each: ChosenFix): readonly TextEdit[] => ('edits' in each.fix ? each.fix.edits() : []);
  return [...groupBy(chosen, (each) => each.problem.file)].reduce(
    (edited, [file, inFile]) => editFile(edited, file, inFile.flatMap(editsOf)),
    profile,
  );
}

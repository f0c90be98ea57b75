import { groupBy } from '../basics/collections';
import { attempt, editFile, Refusal } from '../edits/apply';
import type { Profile } from '../profile/model';
import type { TextEdit } from '../text/text-edit';
import { checkProfile } from './check-profile';
import type { Fix, Problem, Rule } from './findings/problem';
import { RULES } from './rules';

/** `profile` must be the one that the problem was found in. */
export function applyFix(profile: Profile, problem: Problem, fix: Fix): Profile {
  if ('edits' in fix) return editFile(profile, problem.file, fix.edits());
  return 'change' in fix ? fix.change() : profile;
}

export const sureFixOf = (problem: Problem): Fix | undefined => problem.fixes.find((fix) => !fix.needsJudgement);

/** Which fix a problem gets, if any. */
export type FixChoice = (problem: Problem) => Fix | undefined;

type Chosen = Problem & { readonly fix: Fix };

const chosenOf = (profile: Profile, rules: readonly Rule[], choose: FixChoice): Chosen[] =>
  checkProfile(profile, rules).flatMap((problem) => {
    const fix = choose(problem);
    return fix ? { ...problem, fix } : [];
  });

/** One step of fixing all of a code rule, whose facts must be read again after each. Undefined when none is left. */
export const fixNext = (profile: Profile, rule: Rule, choose: FixChoice = sureFixOf): Profile | undefined =>
  applyFirstChange(profile, chosenOf(profile, [rule], choose));

/** Applies the chosen fix of every problem of a rule, checking again between fixes that could affect each other. */
export function fixAll(given: Profile, ruleId: string, choose: FixChoice = sureFixOf): Profile {
  const rules = RULES.filter(({ id }) => id === ruleId);
  const fixable = (profile: Profile): Chosen[] => chosenOf(profile, rules, choose);
  let [profile, problems] = [given, fixable(given)];
  for (let rounds = problems.length; rounds > 0 && problems.length > 0; rounds--) {
    const edited =
      applyIndependentEdits(profile, problems) ?? applyInBulk(profile, problems) ?? applyFirstChange(profile, problems);
    if (!edited) break;
    [profile, problems] = [edited, fixable(edited)];
  }
  return profile;
}

function applyIndependentEdits(profile: Profile, problems: readonly Chosen[]): Profile | undefined {
  let edited = profile;
  for (const [file, inFile] of groupBy(problems, (problem) => problem.file)) {
    const taken: TextEdit[] = [];
    let reach = -1;
    for (const { fix } of inFile) {
      const edits = 'edits' in fix ? fix.edits() : [];
      if (edits.some(({ start, end }) => start < reach || end === reach)) continue;
      taken.push(...edits);
      reach = Math.max(reach, ...edits.map(({ end }) => end));
    }
    edited = editFile(edited, file, taken);
  }
  return edited === profile ? undefined : edited;
}

function applyInBulk(profile: Profile, problems: readonly Chosen[]): Profile | undefined {
  const bulks = problems.flatMap((problem) => problem.fix.bulk ?? []);
  for (const [apply, alike] of groupBy(bulks, (bulk) => bulk.apply)) {
    const steps = alike.map((bulk) => attempt(() => bulk.step())).filter((step) => !(step instanceof Refusal));
    const edited = attempt(() => apply(profile, steps));
    if (!(edited instanceof Refusal) && edited !== profile) return edited;
  }
  return undefined;
}

function applyFirstChange(profile: Profile, problems: readonly Chosen[]): Profile | undefined {
  for (const problem of problems) {
    const edited = attempt(() => applyFix(profile, problem, problem.fix));
    // One problem that cannot be fixed stays in the list; it must not hold up the others.
    if (!(edited instanceof Refusal) && edited !== profile) return edited;
  }
  return undefined;
}

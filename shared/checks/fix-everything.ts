import { groupBy } from '../basics/collections';
import { changedPaths } from '../edits/history';
import type { Profile } from '../profile/model';
import { fixAll, type FixChoice } from './apply-fixes';
import { problemsOf } from './check-profile';
import type { Problem, Rule } from './findings/problem';

/** Part of the JSON output. */
export interface Fixed {
  readonly rule: string;
  readonly file: string;
  readonly message: string;
  readonly fix: string;
}

/** Only two fixes that undo each other would get this far. */
const MOST_ROUNDS = 20;

/** Goes through the rules until no chosen fix is left, since one fix can bring another problem to light. */
export function fixEverything(
  given: Profile,
  rules: readonly Rule[],
  choose: FixChoice,
): { profile: Profile; fixed: Fixed[] } {
  let profile = given;
  const fixed: Fixed[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const atStart = profile;
    for (const rule of rules) {
      const fixable = problemsOf(profile, rule).filter(choose);
      const edited = fixable.length > 0 ? fixAll(profile, rule.id, choose) : profile;
      if (edited === profile) continue;
      const left = groupBy(problemsOf(edited, rule).filter(choose), identityOf);
      for (const problem of fixable.filter((each) => !left.get(identityOf(each))?.pop()))
        fixed.push({ rule: rule.id, file: problem.file.path, message: problem.message, fix: choose(problem)!.title });
      profile = edited;
    }
    if (changedPaths(atStart.files, profile.files).length === 0) break;
  }
  return { profile, fixed };
}

const identityOf = ({ file, message }: Problem): string => `${file.path}\n${message}`;

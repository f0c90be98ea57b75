// Runs the rules, and leaves out what a comment silences. The app, Monaco and the command line all come through here.

import { byPath } from '../files/profile-file';
import type { Profile } from '../profile/model';
import type { Fix, Problem, Rule } from './findings/problem';
import { RULES } from './rules';
import { isSilenced } from './silence';

/** Every problem that no comment silences, by file and position. */
export function checkProfile(profile: Profile, rules: readonly Rule[] = RULES): Problem[] {
  return sortProblems(rules.flatMap((rule) => problemsOf(profile, rule)));
}

export function problemsOf(profile: Profile, { id: rule, severity, check }: Rule): Problem[] {
  const problems: Problem[] = [];
  for (const finding of check(profile)) {
    if (isSilenced(finding, rule)) continue;
    // Spelled out, as spreading findings of a hundred shapes is slow.
    const { file, start, end, item, field, key, message, code } = finding;
    const fixes = finding.fixes?.filter((fix): fix is Fix => Boolean(fix)) ?? [];
    problems.push({ file, start, end, item, field, key, message, code, rule, severity, fixes });
  }
  return problems;
}

export const sortProblems = (problems: Problem[]): Problem[] =>
  problems.sort((a, b) => (a.file === b.file ? a.start - b.start : byPath(a.file, b.file)));

export const errorsIn = (profile: Profile): Problem[] =>
  checkProfile(
    profile,
    RULES.filter(({ severity }) => severity === 'error'),
  );

import { byPath } from '../files/profile-file';
import type { Profile } from '../profile/model';
import type { Fix, Problem, Rule } from './problem';
import { RULES } from './rules';
import { isSilenced } from './silence';

/** Every problem that no comment silences, by file and position. */
export function checkProfile(profile: Profile, rules: readonly Rule[] = RULES): Problem[] {
  const problems: Problem[] = [];
  for (const { id: rule, severity, check } of rules) {
    for (const finding of check(profile)) {
      if (isSilenced(finding, rule)) continue;
      const fixes = finding.fixes?.filter((fix): fix is Fix => Boolean(fix)) ?? [];
      problems.push({ ...finding, rule, severity, fixes });
    }
  }
  return problems.sort((a, b) => (a.file === b.file ? a.start - b.start : byPath(a.file, b.file)));
}

export const errorsIn = (profile: Profile): Problem[] =>
  checkProfile(
    profile,
    RULES.filter(({ severity }) => severity === 'error'),
  );

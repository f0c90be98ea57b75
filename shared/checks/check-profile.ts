// Runs the rules, and leaves out what a comment silences. The app, Monaco and the command line all come through here.

import { isPluginPath } from '../files/plugin-file';
import { byPath, type ProfileFile } from '../files/profile-file';
import type { Profile } from '../profile/model';
import { mergeConflictsIn } from './findings/merge-conflicts';
import type { Fix, Problem, Rule, Severity, Site } from './findings/problem';
import { RULES } from './rules';
import { mergeConflict } from './rules/merge-conflict';
import { isSilenced } from './silence';

/** Every problem that no comment silences, by file and position. */
export function checkProfile(profile: Profile, rules: readonly Rule[] = RULES): Problem[] {
  return sortProblems(rules.flatMap((rule) => problemsOf(profile, rule)));
}

/** A rule that throws gives a problem that says so, and the other rules go on. */
export function problemsOf(profile: Profile, { id: rule, severity, check }: Rule): Problem[] {
  const problems: Problem[] = [];
  try {
    for (const finding of check(profile)) {
      if (isSilenced(finding, rule) || isInsideConflict(finding, rule)) continue;
      // Spelled out, as spreading findings of a hundred shapes is slow.
      const { file, start, end, item, field, key, message, code, merged } = finding;
      const fixes = finding.fixes?.filter((fix): fix is Fix => Boolean(fix)) ?? [];
      problems.push({ file, start, end, item, field, key, message, code, merged, rule, severity, fixes });
    }
  } catch (error) {
    const [file] = profile.files;
    if (file) problems.push(crashOf(rule, severity, file, error));
  }
  return problems;
}

/** Both sides of a merge conflict stand in the file, so what other rules find there only follows from the conflict. */
function isInsideConflict({ file, start }: Site, rule: string): boolean {
  if (rule === mergeConflict.id || isPluginPath(file.path)) return false;
  return mergeConflictsIn(file).some((conflict) => conflict.start <= start && start <= conflict.end);
}

function crashOf(rule: string, severity: Severity, file: ProfileFile, error: unknown): Problem {
  const cause = error instanceof Error ? error.message : String(error);
  return {
    rule: 'check-failed',
    // A crash must not let pass what the rule itself would have stopped.
    severity: severity === 'error' ? 'error' : 'warning',
    file,
    start: 0,
    end: 0,
    message: `The check ${rule} could not finish (${cause}), so it may have missed problems. The fault is in the designer, not in your files.`,
    fixes: [],
  };
}

export const sortProblems = (problems: Problem[]): Problem[] =>
  problems.sort((a, b) => (a.file === b.file ? a.start - b.start : byPath(a.file, b.file)));

export const errorsIn = (profile: Profile): Problem[] =>
  checkProfile(
    profile,
    RULES.filter(({ severity }) => severity === 'error'),
  );

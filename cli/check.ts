import { readProfileAt } from '../electron/services/disk/read-profile';
import { checkProfile } from '../shared/checks/check-profile';
import type { Problem } from '../shared/checks/problem';
import { findFile, linesOf } from '../shared/files/positions';
import type { Profile } from '../shared/profile/model';
import { readProfile } from '../shared/profile/read-profile';
import type { Position } from '../shared/text/lines';
import { plural } from '../shared/text/words';

export interface CheckOptions {
  json?: boolean;
  strict?: boolean;
}

export async function runCheck(path: string, options: CheckOptions): Promise<number> {
  const profile = readProfile((await readProfileAt(path)).files);
  const problems = checkProfile(profile);
  const count = (wanted: string): number => problems.filter(({ severity }) => severity === wanted).length;

  if (options.json) {
    const listed = problems.map((problem) => {
      const { rule, severity, file, message } = problem;
      return { rule, severity, file, ...positionOf(profile, problem), message };
    });
    const report = { nodeDefs: profile.nodeDefs.length, editors: profile.editors.length, problems: listed };
    console.log(JSON.stringify(report, null, 2));
  } else {
    const contents = `${plural(profile.nodeDefs.length, 'node definition')}, ${plural(profile.editors.length, 'editor')}`;
    const summary = `${contents}: ${plural(count('error'), 'error')}, ${plural(count('warning'), 'warning')}`;
    console.log([...problems.map((problem) => formatProblem(profile, problem)), summary].join('\n'));
  }
  return count('error') > 0 || (options.strict && count('warning') > 0) ? 1 : 0;
}

export function formatProblem(profile: Profile, problem: Problem): string {
  const { line, column } = positionOf(profile, problem);
  return `${problem.file}:${line}:${column}: ${problem.severity} ${problem.rule}: ${problem.message}`;
}

function positionOf(profile: Profile, problem: Problem): Position {
  return linesOf(findFile(profile.files, problem.file)!).positionAt(problem.start);
}

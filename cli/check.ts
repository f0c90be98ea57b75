import { findStaleBundle } from '../electron/services/profiles/bundle-beside';
import { Failure } from '../shared/basics/result';
import { checkProfile } from '../shared/checks/check-profile';
import type { Problem, Rule, Severity } from '../shared/checks/findings/problem';
import { RULES } from '../shared/checks/rules';
import { bundleStale, bundleStaleFor } from '../shared/checks/rules/bundle-stale';
import { linesOf } from '../shared/files/positions';
import { nearMiss } from '../shared/text/near-miss';
import { oneLine, plural } from '../shared/text/words';
import { loadProfile } from './load-profile';
import { printAll } from './print';

export interface CheckOptions {
  json?: boolean;
  strict?: boolean;
  hints?: boolean;
  ignore?: string[];
}

export async function runCheck(path: string, options: CheckOptions): Promise<number> {
  const rules = chooseRules(options);
  const { profile, location } = await loadProfile(path);
  const staleBundle =
    location && rules.includes(bundleStale) ? await findStaleBundle(location, profile.files) : undefined;
  const problems = checkProfile(
    profile,
    rules.map((rule) => (rule === bundleStale ? bundleStaleFor(staleBundle) : rule)),
  );
  const count = (wanted: Severity): number => problems.filter(({ severity }) => severity === wanted).length;

  if (options.json) {
    const listed = problems.map(({ rule, severity, file, start, message }) => ({
      rule,
      severity,
      file: file.path,
      ...linesOf(file).positionAt(start),
      message,
    }));
    const report = { nodeDefs: profile.nodeDefs.length, editors: profile.editors.length, problems: listed };
    await printAll(`${JSON.stringify(report, null, 2)}\n`);
  } else {
    const contents = `${plural(profile.nodeDefs.length, 'node definition')}, ${plural(profile.editors.length, 'editor')}`;
    const shown: Severity[] = options.hints ? ['error', 'warning', 'hint'] : ['error', 'warning'];
    const summary = `${contents}: ${shown.map((severity) => plural(count(severity), severity)).join(', ')}`;
    await printAll([...problems.map(formatProblem), summary, ''].join('\n'));
  }
  return count('error') > 0 || (options.strict && count('warning') > 0) ? 1 : 0;
}

function chooseRules({ hints, ignore = [] }: CheckOptions): Rule[] {
  const ignored = ignore.flatMap((list) => list.split(','));
  const ids = RULES.map(({ id }) => id);
  const unknown = ignored.find((id) => !ids.includes(id));
  if (unknown !== undefined) {
    const meant = nearMiss(unknown, ids);
    throw new Failure('bad-request', `There is no rule called “${unknown}”.${meant ? ` Did you mean ${meant}?` : ''}`);
  }
  return RULES.filter(({ id, severity }) => !ignored.includes(id) && (hints || severity !== 'hint'));
}

export function formatProblem({ file, start, severity, rule, message }: Problem): string {
  const { line, column } = linesOf(file).positionAt(start);
  return `${file.path}:${line}:${column}: ${severity} ${rule}: ${oneLine(message)}`;
}

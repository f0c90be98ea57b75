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
import { isTerminal, printAll } from './print';

export interface CheckOptions {
  json?: boolean;
  strict?: boolean;
  hints?: boolean;
  code?: boolean;
  ignore?: string[];
  fix?: boolean;
  dryRun?: boolean;
  format?: 'text' | 'github' | 'sarif';
}

export async function runCheck(path: string, options: CheckOptions): Promise<number> {
  const isChosen = await ruleChoice(options);
  const rules = RULES.filter(isChosen);
  const { json, fix, dryRun = false, format = 'text' } = options;
  const fixing = fix || dryRun ? await (await import('./check-fix')).fixProfile(path, rules, dryRun) : undefined;
  const { profile, location } = await loadProfile(path);
  const staleBundle =
    location && rules.includes(bundleStale) ? await findStaleBundle(location, profile.files) : undefined;
  const own = checkProfile(
    profile,
    rules.map((rule) => (rule === bundleStale ? bundleStaleFor(staleBundle) : rule)),
  );
  const plugin = options.code
    ? await (await import('./check-code')).checkCode(path, { profile, location }, own, isChosen)
    : undefined;
  const problems = plugin?.problems ?? own;
  const count = (wanted: Severity): number => problems.filter(({ severity }) => severity === wanted).length;

  const contents = `${plural(profile.nodeDefs.length, 'node definition')}, ${plural(profile.editors.length, 'editor')}`;
  const shown: Severity[] = options.hints ? ['error', 'warning', 'hint'] : ['error', 'warning'];
  const counts = shown.map((severity) => plural(count(severity), severity)).join(', ');
  const summary = `${contents}: ${counts}${plugin?.verdict ? `; ${plugin.verdict}` : ''}`;
  const closing = [...(plugin?.lines ?? []), summary, ''];
  // Whatever a program reads has standard output to itself.
  if (fixing && (json || dryRun || format !== 'text')) console.error(fixing.lines.join('\n'));
  if (plugin?.verdict && format === 'sarif') console.error(summary);

  if (json) {
    const listed = problems.map(({ rule, severity, file, start, message, code }) => ({
      rule,
      severity,
      file: file.path,
      ...linesOf(file).positionAt(start),
      message,
      ...code,
    }));
    const report = {
      nodeDefs: profile.nodeDefs.length,
      editors: profile.editors.length,
      problems: listed,
      code: plugin?.coverage,
      fixed: fixing?.fixed,
      diff: fixing?.diff?.text,
    };
    await printAll(`${JSON.stringify(report, null, 2)}\n`);
  } else if (fixing?.diff) {
    await printAll(isTerminal('stdout') ? (await import('./terminal')).showDiff(fixing.diff.text) : fixing.diff.bytes);
    console.error(`Nothing was written. ${summary}`);
  } else if (format === 'text') {
    const show = isTerminal('stdout') ? (await import('./terminal')).showProblem : formatProblem;
    await printAll([...(fixing ? [...fixing.lines, ''] : []), ...problems.map(show), ...closing].join('\n'));
  } else {
    const { githubLine, placeProblems, sarifLog } = await import('./check-formats');
    const placed = placeProblems(problems, path, location);
    const lines =
      format === 'github' ? [...placed.map(githubLine), ...closing] : [JSON.stringify(sarifLog(placed), null, 2), ''];
    await printAll(lines.join('\n'));
  }
  if (!plugin && location?.kind === 'folder') await suggestCodeCheck(location.path);
  return count('error') > 0 || (options.strict && (count('warning') > 0 || plugin?.hasUncheckedCode)) ? 1 : 0;
}

async function suggestCodeCheck(profileFolder: string): Promise<void> {
  if (!isTerminal('stderr')) return;
  const { findPluginFolder } = await import('../electron/services/plugin/plugin-folder');
  if (await findPluginFolder(profileFolder))
    console.error("Tip: add --code to check the plugin's code against its profile too.");
}

async function ruleChoice({ hints, ignore = [] }: CheckOptions): Promise<(rule: Rule) => boolean> {
  const ignored = ignore.flatMap((list) => list.split(','));
  const ids = RULES.map(({ id }) => id);
  if (ignored.some((id) => !ids.includes(id))) ids.push(...(await import('../shared/checks/code-rules')).CODE_RULE_IDS);
  const unknown = ignored.find((id) => !ids.includes(id));
  if (unknown !== undefined) {
    const meant = nearMiss(unknown, ids);
    throw new Failure('bad-request', `There is no rule called “${unknown}”.${meant ? ` Did you mean ${meant}?` : ''}`);
  }
  return ({ id, severity }) => !ignored.includes(id) && (hints || severity !== 'hint');
}

export function formatProblem({ file, start, severity, rule, message }: Problem): string {
  const { line, column } = linesOf(file).positionAt(start);
  return `${file.path}:${line}:${column}: ${severity} ${rule}: ${oneLine(message)}`;
}

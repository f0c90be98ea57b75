// Tries fixes on a copy of the plugin, and has the gate judge each outcome.

import { changedPaths } from '../edits/history';
import { isLabelTemplate, isPluginPath } from '../files/plugin-file';
import type { PluginFacts } from '../plugin/facts';
import type { PluginReader } from '../plugin/read-plugin';
import type { Profile } from '../profile/model';
import { applyTogether, compatibleFixes, sureFixOf, type FixChoice } from './apply-fixes';
import { checkProfile } from './check-profile';
import { codeRules } from './code-rules';
import { problemKey, type Problem } from './findings/problem';
import type { CheckedPlugin, ChosenFix } from './gate/checked-plugin';
import { judge, reject, type Verdict } from './gate/gate';
import { withoutSupplied } from './supplied';

/** Part of the JSON output. */
export interface Fixed {
  readonly rule: string;
  readonly file: string;
  readonly message: string;
  readonly fix: string;
}

export function checkPlugin(profile: Profile, facts: PluginFacts): CheckedPlugin {
  const problems = [...withoutSupplied(checkProfile(profile), facts), ...checkProfile(profile, codeRules(facts))];
  return { profile, facts, problems };
}

/** Tries one fix, or several that `compatibleFixes` has picked. */
export async function tryFixes(
  before: CheckedPlugin,
  chosen: readonly ChosenFix[],
  reader: PluginReader,
): Promise<Verdict> {
  try {
    const query = chosen[0]!.fix.query?.();
    const matches = query && (await reader.search(before.profile.files, query));
    const profile = applyTogether(before, chosen, matches);
    const paths = changedPaths(before.profile.files, profile.files);
    const changesCode = paths.some((path) => isPluginPath(path) && !isLabelTemplate(path));
    const facts = changesCode ? await reader.read(profile.files) : before.facts;
    return judge(before, checkPlugin(profile, facts), chosen);
  } catch (error) {
    // Whether the edit refuses or fails, the other fixes must still be offered.
    return reject(
      'fixes-its-problem',
      `it could not be applied: ${error instanceof Error ? error.message : String(error)}`,
    );
  }
}

/** Beyond one step for each problem. Only fixes that undo each other would use them up. */
const SPARE_STEPS = 500;

/**
 * Applies the chosen fix of every problem, including those that come to light on the way. A fix that the gate rejects
 * or that deletes something is left out. Fixes are tried in batches, and a batch that fails is halved.
 */
export async function fixAll(
  start: CheckedPlugin,
  reader: PluginReader,
  choose: FixChoice = sureFixOf,
): Promise<{ after: CheckedPlugin; fixed: Fixed[] }> {
  const fixed: Fixed[] = [];
  const skipped = new Set<string>();
  let current = start;
  let batchSize = Infinity;
  let stepsLeft = start.problems.length + SPARE_STEPS;
  while (stepsLeft > 0) {
    const waiting = current.problems.flatMap((problem) => {
      const fix = choose(problem);
      return fix && !fix.deletes && !skipped.has(skipKey(problem)) ? { problem, fix } : [];
    });
    if (waiting.length === 0) break;
    const batch = nextBatch(waiting, batchSize);
    const verdict = await tryFixes(current, batch, reader);
    if (verdict.ok && verdict.deleted.length === 0) {
      for (const line of report(batch, verdict.resolved)) fixed.push(line);
      current = verdict.after;
      batchSize *= 2;
      stepsLeft--;
    } else if (batch.length === 1) skipped.add(skipKey(batch[0]!.problem));
    else batchSize = Math.ceil(batch.length / 2);
  }
  return { after: current, fixed };
}

const skipKey = (problem: Problem): string =>
  `${problemKey(problem)}\n${problem.item?.address}\n${problem.file.text.slice(problem.start, problem.end)}`;

/** Fixes that bring text into use go first, as that text may be what another fix would make up. */
function nextBatch(waiting: readonly ChosenFix[], size: number): ChosenFix[] {
  const first = waiting.find(({ fix }) => fix.uncovers) ?? waiting[0]!;
  const alike = waiting.filter(
    ({ problem, fix }) => problem.rule === first.problem.rule && fix.uncovers === first.fix.uncovers,
  );
  return compatibleFixes(alike.slice(0, size));
}

/** Items may share a key or a line, so a batch can resolve more problems of its rule than it was made for. */
function report(batch: readonly ChosenFix[], resolved: readonly Problem[]): Fixed[] {
  const first = batch[0]!;
  const titles = new Map(batch.map(({ problem, fix }) => [problem, fix.title]));
  return resolved
    .filter(({ rule }) => rule === first.problem.rule)
    .map((problem) => ({
      rule: problem.rule,
      file: problem.file.path,
      message: problem.message,
      fix: titles.get(problem) ?? (problem.fixes[0] ?? first.fix).title,
    }));
}

import { groupBy } from '../basics/collections';
import { sureFixOf, type FixChoice } from './apply-fixes';
import type { Problem, Severity } from './findings/problem';

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'hint'];

export const worstOf = (problems: readonly Problem[]): Severity =>
  SEVERITIES.find((worst) => problems.some(({ severity }) => severity === worst)) ?? 'hint';

/** The problems of each rule together, the gravest first, and else in their order. */
export const groupProblems = (problems: readonly Problem[]): Problem[][] =>
  [...groupBy(problems, ({ rule }) => rule).values()].sort(
    (a, b) => SEVERITIES.indexOf(a[0]!.severity) - SEVERITIES.indexOf(b[0]!.severity),
  );

/**
 * The one fix for a group: the sure ones, where there are any. Fixes that need judgement are offered only when the
 * author can tell what they agree to: all have one title, or each is in view. One that deletes is never offered.
 */
export function fixOfGroup(
  group: readonly Problem[],
  isEachInView = false,
): { title: string; choose: FixChoice } | undefined {
  const sure = group.flatMap((problem) => sureFixOf(problem) ?? []);
  const fixes =
    sure.length > 0 ? sure : group.flatMap((problem) => problem.fixes.slice(0, 1)).filter(({ deletes }) => !deletes);
  const share = fixes.length === group.length ? `all ${group.length}` : `${fixes.length} of ${group.length}`;
  const common = fixes.every(({ title }) => title === fixes[0]!.title) ? fixes[0]?.title : undefined;
  if (sure.length > 0) return { title: common ? `${common} (${share})` : `Fix ${share}`, choose: sureFixOf };
  if (fixes.length < group.length) return undefined;
  if (common === undefined)
    return isEachInView ? { title: `Fix ${share} as shown`, choose: (problem) => problem.fixes[0] } : undefined;
  return { title: `${common} (${share})`, choose: (problem) => problem.fixes.find(({ title }) => title === common) };
}

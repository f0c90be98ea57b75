import { useEffect, useEffectEvent, useState } from 'react';
import type { FixChoice } from '../../../shared/checks/apply-fixes';
import { problemKey, type Fix, type Problem } from '../../../shared/checks/findings/problem';
import { useDocuments } from '../../state/documents';
import { useProblems } from '../../state/problems';

/** A fix that has passed the gate. */
export interface OfferedFix {
  readonly fix: Fix;
  /** What it deletes of the author's writing. */
  readonly deleted: readonly string[];
}

/** The gate is no part of the first frame. */
export const loadTrials = (): Promise<typeof import('../../state/fix-trials')> => import('../../state/fix-trials');

/** Those of the fixes that pass the gate. Undefined if the problem is no longer the present text's. */
export async function offeredFixes(
  problem: Problem,
  signal?: AbortSignal,
  fixes = problem.fixes,
): Promise<OfferedFix[] | undefined> {
  const { profile, problems } = useProblems.getState();
  if (!problems.includes(problem)) return undefined;
  const offered: OfferedFix[] = [];
  for (const fix of fixes) {
    // It acts on the disk, so there is no copy to try it on.
    if ('run' in fix) {
      offered.push({ fix, deleted: [] });
      continue;
    }
    const verdict = await (await loadTrials()).tryFixInBackground(profile, { problem, fix }, signal);
    if (!verdict) return undefined;
    if (verdict.ok) offered.push({ fix, deleted: verdict.deleted });
  }
  return offered;
}

export const TRIAL_PAUSE_MS = 800;

/**
 * The result of a trial, or undefined until there is one. Every edit makes the problems anew, so the last result for
 * the same `key` stays in view, and the trial is repeated only after a pause.
 */
function useTrial<Result>(
  key: string,
  subject: Problem,
  trial: (signal: AbortSignal) => Promise<Result | undefined>,
): Result | undefined {
  const [last, setLast] = useState<{ key: string; result: Result }>();
  const start = useEffectEvent((signal: AbortSignal) => {
    const run = (): void =>
      void trial(signal).then((result) => result !== undefined && !signal.aborted && setLast({ key, result }));
    const canWait = last?.key === key || useDocuments.getState().run !== undefined;
    return setTimeout(run, canWait ? TRIAL_PAUSE_MS : 0);
  });
  useEffect(() => {
    const controller = new AbortController();
    const timer = start(controller.signal);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key, subject]);
  return last?.key === key ? last.result : undefined;
}

export function useOfferedFixes(problem: Problem): OfferedFix[] {
  const key = [problemKey(problem), ...problem.fixes.map(({ title }) => title)].join('\n');
  const tried = useTrial(key, problem, (signal) => offeredFixes(problem, signal));
  return problem.fixes.flatMap((fix) => {
    const passed = tried?.find((each) => each.fix.title === fix.title);
    return passed ? { fix, deleted: passed.deleted } : [];
  });
}

/** Trying every fix of a large group would take long, and the review shows what comes of the rest. */
const MEMBERS_TRIED = 4;

/** True once the gate has passed the chosen fix of one of the problems, and that fix deletes nothing. */
export function useCanFixGroup(
  group: readonly Problem[],
  title: string | undefined,
  choose: FixChoice | undefined,
): boolean {
  const trial = async (signal: AbortSignal): Promise<boolean | undefined> => {
    if (!choose) return false;
    for (const problem of group.filter(choose).slice(0, MEMBERS_TRIED)) {
      const offered = await offeredFixes(problem, signal, [choose(problem)!]);
      if (!offered) return undefined;
      if (offered[0]?.deleted.length === 0) return true;
    }
    return false;
  };
  return useTrial(`${group[0]!.rule} ${title}`, group[0]!, trial) ?? false;
}

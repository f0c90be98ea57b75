export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** Runs the measures in turn, so that a busy moment hits all alike, and gives each one's median. */
export function medians(runs: number, measures: (() => number)[]) {
  const results = measures.map(() => []);
  for (let run = 0; run < runs; run++)
    for (const [index, measure] of measures.entries()) results[index].push(measure());
  return results.map((values) => percentile(values, 0.5));
}

export function timed(work: () => unknown) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

import type { ReactElement } from 'react';
import { showSource, useNavigation } from '../state/navigation';
import { useProblems } from '../state/problems';
import './problems.css';

export function ProblemsPanel(): ReactElement | undefined {
  const problems = useProblems((state) => state.problems);
  const isShown = useNavigation((state) => state.showProblems);
  if (!isShown || problems.length === 0) return undefined;
  return (
    <section className="problems" aria-label="Problems">
      {problems.map((problem, index) => (
        <button key={index} className="row" onClick={() => showSource(problem.file, problem)}>
          <span className={`badge ${problem.severity}`}>{problem.severity}</span> {problem.message}
        </button>
      ))}
    </section>
  );
}

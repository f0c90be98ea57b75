import { ChevronDown, ChevronUp, CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { SEVERITIES, worstOf } from '../../../shared/checks/problem-groups';
import { plural } from '../../../shared/text/words';
import { togglePane, usePanes } from '../../state/panes';
import { useProblemsHere } from '../../state/problems-here';
import './problems.css';

/** The panel as it is folded into the status bar: how many problems this screen has, and the whole profile. */
export function ProblemsSummary(): ReactElement {
  const { problems, isHere } = useProblemsHere();
  const isOpen = usePanes((state) => state.showProblems);
  const here = problems.filter(isHere);
  const counts = SEVERITIES.flatMap((severity) => {
    const { length } = problems.filter((problem) => problem.severity === severity);
    return length > 0 ? plural(length, severity) : [];
  });
  return (
    <section className="problems-summary grow" aria-label="Problems">
      <button className="row" aria-expanded={isOpen} onClick={() => togglePane('showProblems')}>
        {isOpen ? <ChevronDown /> : <ChevronUp />} Problems
        {here.length > 0 && <span className={`badge ${worstOf(here)}`}>{here.length} here</span>}
        {problems.length === 0 ? (
          <span className="row good-text">
            <CircleCheck /> None found
          </span>
        ) : (
          <span className={worstOf(problems) === 'error' ? 'error-text' : 'muted'}>
            {counts.join(', ')} in the profile
          </span>
        )}
      </button>
    </section>
  );
}

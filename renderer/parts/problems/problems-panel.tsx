// Problems where the author meets them: in the status bar and its panel, on a field, and ahead of an export. Each place
// offers the same fixes.

import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/findings/problem';
import { groupProblems } from '../../../shared/checks/problem-groups';
import { useNavigation } from '../../state/navigation';
import { togglePane } from '../../state/panes';
import { setShowsHints, useProblems } from '../../state/problems';
import { useProblemsHere, type ProblemTest } from '../../state/problems-here';
import { Checkbox } from '../../ui/layout';
import { ProblemGroup } from './problem-rows';
import './problems-panel.css';

export function ProblemsPanel(): ReactElement {
  const { problems, isHere } = useProblemsHere();
  const showsHints = useProblems((state) => state.showsHints);
  const place = useNavigation((state) => state.place);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => void (list.current!.scrollTop = 0), [place]);
  // The panel comes before the status bar, so Tab would not lead from its button to the list.
  useEffect(() => {
    if (document.activeElement?.closest('.problems-summary')) list.current!.querySelector('button')?.focus();
  }, []);

  const hasOwn = problems.some(isHere);
  return (
    <section className="problems" aria-label="List of problems">
      <div ref={list} className="problem-list">
        {problems.length === 0 && <p className="muted problems-heading">The checks find nothing wrong.</p>}
        <Part title="On this screen" problems={problems} holds={isHere} />
        <Part title={hasOwn ? 'Elsewhere' : 'In the profile'} problems={problems} holds={(one) => !isHere(one)} />
      </div>
      <div className="row problems-tools">
        <Checkbox checked={showsHints} onChange={setShowsHints}>
          Hints
        </Checkbox>
        <button className="icon-button" aria-label="Close the problems" onClick={() => togglePane('showProblems')}>
          <X />
        </button>
      </div>
    </section>
  );
}

interface PartProps {
  title: string;
  problems: readonly Problem[];
  holds: ProblemTest;
}

function Part({ title, problems, holds }: PartProps): ReactElement | undefined {
  const own = problems.filter(holds);
  if (own.length === 0) return undefined;
  return (
    <div role="group" aria-label={title}>
      <h2 className="eyebrow problems-heading">
        {title} · {own.length}
      </h2>
      {groupProblems(own).map((group) => (
        <ProblemGroup key={group[0]!.rule} group={group} holds={holds} />
      ))}
    </div>
  );
}

import { ChevronDown, ChevronUp, CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Problem, Severity } from '../../shared/checks/problem';
import { linesOf } from '../../shared/files/positions';
import { plural } from '../../shared/text/words';
import { Checkbox } from '../controls/layout';
import { MenuButton } from '../controls/menu-button';
import { VirtualList } from '../controls/virtual-list';
import { useNavigation } from '../state/navigation';
import { setShowsHints, useProblems } from '../state/problems';
import { fixActions, runFix, showInSource, showProblem } from './fix-actions';
import './problems.css';

const SEVERITIES: Severity[] = ['error', 'warning', 'hint'];
const ROW_HEIGHT = 44;

export function ProblemsPanel(): ReactElement {
  const { problems, showsHints } = useProblems();
  const isOpen = useNavigation((state) => state.showProblems);
  const groups = SEVERITIES.map((severity) => problems.filter((problem) => problem.severity === severity));
  return (
    <section className="problems" aria-label="Problems">
      <div className="row problems-header">
        <button
          className="row grow"
          aria-expanded={isOpen}
          onClick={() => useNavigation.setState({ showProblems: !isOpen })}
        >
          <strong>Problems</strong>
          {SEVERITIES.map(
            (severity, index) =>
              groups[index]!.length > 0 && (
                <span key={severity} className={`badge ${severity}`}>
                  {plural(groups[index]!.length, severity)}
                </span>
              ),
          )}
          {problems.length === 0 ? (
            <span className="row good-text">
              <CircleCheck /> None found
            </span>
          ) : isOpen ? (
            <ChevronDown className="muted" />
          ) : (
            <ChevronUp className="muted" />
          )}
        </button>
        <Checkbox checked={showsHints} onChange={setShowsHints}>
          Hints
        </Checkbox>
      </div>
      {isOpen && problems.length > 0 && (
        <VirtualList rows={groups.flat()} rowHeight={ROW_HEIGHT} keyOf={(_, index) => index}>
          {(problem) => <ProblemRow problem={problem} />}
        </VirtualList>
      )}
    </section>
  );
}

function ProblemRow({ problem }: { problem: Problem }): ReactElement {
  const { severity, message, rule, file, start, fixes } = problem;
  const [fix] = fixes;
  const place = `${file.path}:${linesOf(file).positionAt(start).line}`;
  return (
    <div className="row problem" role="group" aria-label={rule}>
      <span className={`badge ${severity}`}>{severity}</span>
      <button
        className="grow problem-message"
        title={`${message}\n${place} · ${rule}`}
        onClick={() => showProblem(problem)}
      >
        {message} <span className="muted small">{rule}</span>
      </button>
      {fix && (
        <button className="link problem-fix" title={fix.title} onClick={() => runFix(problem, fix)}>
          <span className="clip">{fix.title}</span>
        </button>
      )}
      <MenuButton
        label="More fixes"
        actions={() => [
          ...fixActions(problem),
          { text: 'Show the source', detail: place, run: () => showInSource(problem) },
        ]}
      />
    </div>
  );
}

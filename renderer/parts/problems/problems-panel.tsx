// Problems where the author meets them: in the panel, on a field, and ahead of an export. Each place offers the same
// fixes.

import { ChevronDown, ChevronUp, CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Problem, Severity } from '../../../shared/checks/findings/problem';
import { linesOf } from '../../../shared/files/positions';
import { plural } from '../../../shared/text/words';
import { usePanes } from '../../state/panes';
import { setShowsHints, useProblems } from '../../state/problems';
import { Checkbox } from '../../ui/layout';
import { MenuButton } from '../../ui/menu-button';
import { VirtualList } from '../../ui/virtual-list';
import { fixActions, runFix, showInSource, showProblem } from './fix-actions';
import './problems.css';

const SEVERITIES: Severity[] = ['error', 'warning', 'hint'];
const LINE_HEIGHT = 17;
const NARROW = 1300;

export function ProblemsPanel(): ReactElement {
  const { problems, showsHints } = useProblems();
  const isOpen = usePanes((state) => state.showProblems);
  const groups = SEVERITIES.map((severity) => problems.filter((problem) => problem.severity === severity));
  return (
    <section className="problems" aria-label="Problems">
      <div className="row problems-header">
        <button
          className="row grow"
          aria-expanded={isOpen}
          onClick={() => usePanes.setState({ showProblems: !isOpen })}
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
        <VirtualList
          rows={groups.flat()}
          rowHeight={(innerWidth < NARROW ? 3 : 2) * LINE_HEIGHT + 10}
          keyOf={(_, index) => index}
        >
          {(problem) => <ProblemRow problem={problem} />}
        </VirtualList>
      )}
    </section>
  );
}

function ProblemRow({ problem }: { problem: Problem }): ReactElement {
  const { severity, message, rule, file, start, fixes } = problem;
  // Where only the author can supply the text, the way to its field comes first.
  const wantsName = problem.field?.startsWith('name-') || (rule === 'label-missing' && fixes.length === 0);
  const first = wantsName
    ? { text: 'Name it', run: () => showProblem(problem) }
    : fixes[0] && { text: fixes[0].title, run: () => runFix(problem, fixes[0]!) };
  const { line } = linesOf(file).positionAt(start);
  const place = `${file.path}:${line}`;
  return (
    <div className="row problem" role="group" aria-label={rule}>
      <span className="problem-place" title={place}>
        <span className={`badge ${severity}`}>{severity}</span>
        <span className="caption">line {line}</span>
      </span>
      <button
        className="grow problem-message"
        title={`${message}\n${place} · ${rule}`}
        onClick={() => showProblem(problem)}
      >
        {message} <span className="muted small">{rule}</span>
      </button>
      {first && (
        <button className="link problem-fix" title={first.text} onClick={first.run}>
          <span className="clip">{first.text}</span>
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

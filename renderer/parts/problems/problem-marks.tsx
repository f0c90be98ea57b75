import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Problem, Severity } from '../../../shared/checks/findings/problem';
import { worstOf } from '../../../shared/checks/problem-groups';
import { plural } from '../../../shared/text/words';
import { useProblemsAt, useProblemsAtAll, type ProblemPlace } from '../../state/problems';
import { PopoverButton } from '../../ui/popover-button';
import { fixActions, waysTo } from './fix-actions';
import { useOfferedFixes } from './offered-fixes';

const ICONS = { error: <CircleAlert />, warning: <TriangleAlert />, hint: <Info /> };

export function SeverityIcon({ severity }: { severity: Severity }): ReactElement {
  return (
    <span className={severity === 'hint' ? 'row muted' : `row ${severity}-text`} role="img" aria-label={severity}>
      {ICONS[severity]}
    </span>
  );
}

/** A count for the navigation. */
export function ProblemBadge({ at }: { at: readonly ProblemPlace[] }): ReactElement | false {
  const problems = useProblemsAtAll(at);
  return (
    problems.length > 0 && (
      <span className={`badge ${worstOf(problems)}`} role="img" aria-label={plural(problems.length, 'problem')}>
        {problems.length}
      </span>
    )
  );
}

function ProblemDetails({ problem, close }: { problem: Problem; close(): void }): ReactElement {
  const offered = useOfferedFixes(problem);
  const actions = [...(problem.code ? waysTo(problem).slice(0, 1) : []), ...fixActions(problem, offered)];
  return (
    <div className="stack problem-details">
      <p>{problem.message}</p>
      {actions.map(({ text, detail, run }) => (
        <button key={text} className="link" onClick={() => (close(), run())}>
          <span className="clip">
            {text} {detail && <span className="muted small">{detail}</span>}
          </span>
        </button>
      ))}
    </div>
  );
}

/** Marks a field that has problems, with a button that explains them and offers their fixes. */
export function Marked({ at, children }: { at: ProblemPlace; children?: ReactNode }): ReactElement {
  const problems = useProblemsAt(at);
  const severity = problems && worstOf(problems);
  const explain = (close: () => void): ReactNode =>
    problems?.map((problem, index) => <ProblemDetails key={index} problem={problem} close={close} />);
  return (
    <div className={`marked ${severity ?? ''}`}>
      {children}
      {severity && (
        <PopoverButton
          label={`Problem: ${problems[0]!.message}`}
          title={problems[0]!.message}
          className="icon-button mark"
          content={explain}
        >
          {ICONS[severity]}
        </PopoverButton>
      )}
    </div>
  );
}

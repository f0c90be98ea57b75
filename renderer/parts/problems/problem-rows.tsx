import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { sureFixOf } from '../../../shared/checks/apply-fixes';
import type { Problem } from '../../../shared/checks/findings/problem';
import { fixOfGroup } from '../../../shared/checks/problem-groups';
import { listSubjects, subjectOf } from '../../../shared/checks/problem-subject';
import { shownPath } from '../../../shared/files/plugin-file';
import { linesOf } from '../../../shared/files/positions';
import { useNavigation } from '../../state/navigation';
import { useProblems } from '../../state/problems';
import type { ProblemTest } from '../../state/problems-here';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { fixAction, fixActions, fixAllOf, showProblem, waysTo } from './fix-actions';
import { useCanFixGroup, useOfferedFixes, type OfferedFix } from './offered-fixes';
import { SeverityIcon } from './problem-marks';

const PAGE = 30;
const NAMED = 6;

function useSubjects(): (problem: Problem) => string | undefined {
  const profile = useProblems((state) => state.profile);
  const language = useNavigation((state) => state.language);
  return (problem) => subjectOf(profile, problem, language);
}

interface GroupProps {
  /** The problems of one rule. */
  group: readonly Problem[];
  /** Tells them from that rule's others, which the group's fix leaves alone. */
  holds: ProblemTest;
}

export function ProblemGroup({ group, holds }: GroupProps): ReactElement {
  return group.length === 1 ? <ProblemRow problem={group[0]!} /> : <FoldedGroup group={group} holds={holds} />;
}

function FoldedGroup({ group, holds }: GroupProps): ReactElement {
  const [shown, setShown] = useState(0);
  const subject = useSubjects();
  const first = group[0]!;
  const fix = fixOfGroup(group, shown >= group.length);
  const canFix = useCanFixGroup(group, fix?.title, fix?.choose);
  const subjects = listSubjects(
    group.slice(0, NAMED).map((problem) => subject(problem) ?? shownPath(problem.file.path)),
  );
  const example = (fix && group.find(fix.choose)) ?? first;
  const isSame = group.every(({ message }) => message === first.message);
  return (
    <div role="group" aria-label={`${group.length} of ${first.rule}`}>
      <div className="problem">
        <SeverityIcon severity={first.severity} />
        <button className="grow problem-text" aria-expanded={shown > 0} onClick={() => setShown(shown > 0 ? 0 : PAGE)}>
          <span className="row problem-place">
            <strong className="row problem-count">
              {group.length} alike {shown > 0 ? <ChevronDown /> : <ChevronRight />}
            </strong>
            <span className="clip muted">
              {subjects}
              {group.length > NAMED && ', …'}
            </span>
          </span>
          {shown === 0 && `${isSame ? '' : 'For example: '}${example.message}`}
        </button>
        {fix && canFix && (
          <FixButton
            text={fix.title}
            run={() => void fixAllOf(first.rule, (one) => (holds(one) ? fix.choose(one) : undefined))}
          />
        )}
      </div>
      <div className="problem-members">
        {group.slice(0, shown).map((problem, index) => (
          <ProblemRow key={index} problem={problem} />
        ))}
        {shown > 0 && group.length > shown && (
          <button className="link problem" onClick={() => setShown(shown + 4 * PAGE)}>
            Show more of the {group.length}
          </button>
        )}
      </div>
    </div>
  );
}

function ProblemRow({ problem }: { problem: Problem }): ReactElement {
  const { severity, message, rule, file, start } = problem;
  const subject = useSubjects()(problem);
  const offered = useOfferedFixes(problem);
  const first = wayToField(problem, offered) ?? (offered[0] && fixAction(problem, offered[0]));
  const place = `${shownPath(file.path)}:${linesOf(file).positionAt(start).line}`;
  return (
    <div className="problem" role="group" aria-label={rule}>
      <SeverityIcon severity={severity} />
      <button className="grow problem-text" onClick={() => showProblem(problem)}>
        <span className="row wrap problem-place">
          {subject && <strong>{subject}</strong>} <span className="muted small">{place}</span>
        </span>{' '}
        {message} <span className="muted small problem-rule">{rule}</span>
      </button>
      {first && <FixButton {...first} />}
      <MenuButton label="More fixes" actions={() => [...fixActions(problem, offered), ...waysTo(problem)]} />
    </div>
  );
}

/** Where only the author knows the answer, the way to its field comes before any fix. */
function wayToField(problem: Problem, offered: readonly OfferedFix[]): MenuAction | undefined {
  const { rule, item, field, fixes } = problem;
  if (field?.startsWith('name-') || (rule === 'label-missing' && fixes.length === 0))
    return { text: 'Name it', run: () => showProblem(problem) };
  const isSure = offered.some(({ fix }) => fix === sureFixOf(problem));
  if (rule !== 'range-unbounded' || item?.kind !== 'range' || isSure) return undefined;
  return {
    text: 'Set its bounds',
    run: () => showProblem({ ...problem, field: item.spec.min === undefined ? 'min' : 'max' }),
  };
}

function FixButton({ text, detail, run }: MenuAction): ReactElement {
  // A count such as "(all 3)" stays in one piece.
  const [words, share] = text.split(/ (?=\((?:all|\d+ of) \d+\)$)/);
  return (
    <button className="link problem-fix" onClick={run}>
      <span>
        {words} <span className="problem-share">{share}</span>
      </span>
      {detail && <span className="muted small problem-deletes"> {detail}</span>}
    </button>
  );
}

import { memo, type KeyboardEvent, type ReactElement } from 'react';
import type { LineItem } from '../../../shared/program/line-faults';
import { STATUS_OPERATORS } from '../../../shared/program/program-lines';
import { follow, showItem, useNavigation } from '../../state/navigation';
import { useSamplers, useSamples } from '../../state/samples';
import { later, useLater } from '../../ui/later';
import { Section } from '../../ui/layout';
import { Segmented } from '../../ui/segmented';
import { FittedCard } from './fitted-card';
import { useIsActive, useKeptInView } from './redrawing';
import { kindOf, sampleLine } from './sample-line';

const MARKS = later(async () => {
  const { LineMark, goToCure } = await import('./line-marks');
  return { LineMark, goToCure };
});

export const OperatorChoice = memo((): ReactElement => {
  const operator = useSamples((state) => state.operator);
  return (
    <Segmented
      label="Operator"
      value={operator}
      options={STATUS_OPERATORS.map((op) => [op, op])}
      onChange={(chosen) => useSamples.setState({ operator: chosen })}
    />
  );
});

/** The card is one stop for Tab, and the arrow keys move among its lines. */
function moveAmongLines(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const lines = [...event.currentTarget.querySelectorAll<HTMLElement>('.program-line')];
  const focused = lines.indexOf(event.target as HTMLElement);
  (focused >= 0 ? lines[focused + step] : (lines.find((line) => line.matches('.active')) ?? lines[0]))?.focus();
}

interface ProgramCardProps {
  items: readonly LineItem[];
  /** Beside the line builder a click chooses the line. Otherwise it goes to what shapes the line. */
  chooses?: boolean;
}

/** The lines that statuses and commands make in a program, marked where a user would stumble. */
export function ProgramCard({ items, chooses = false }: ProgramCardProps): ReactElement | undefined {
  const samplerOf = useSamplers();
  const operator = useSamples((state) => state.operator);
  const marks = useLater(MARKS);
  if (items.length === 0) return undefined;

  const draw = (item: LineItem): ReactElement => {
    const { text, assumed } = sampleLine(samplerOf(item.node), item, operator);
    const hasFormat = item.kind === 'status' || (item.list === 'accepts' && item.parameters.length > 0);
    return <Line key={item.address} address={item.address} {...{ text, assumed, hasFormat, chooses, marks }} />;
  };
  const conditions = items.filter((item) => kindOf(item) !== 'action');
  const actions = items.filter((item) => kindOf(item) === 'action');
  const operators = conditions.length > 0 && !chooses && (
    <span className="operators">
      <OperatorChoice />
    </span>
  );
  return (
    <Section quiet title={chooses ? 'Every line' : 'In a program'} action={operators}>
      <FittedCard label="Program lines" onKeyDown={moveAmongLines}>
        <div className="program mono">
          {conditions.length > 0 && <strong>If</strong>}
          {conditions.map(draw)}
          {actions.length > 0 && <strong>Then</strong>}
          {actions.map(draw)}
        </div>
      </FittedCard>
    </Section>
  );
}

interface LineProps {
  address: string;
  text: string;
  assumed: string | undefined;
  hasFormat: boolean;
  chooses: boolean;
  marks: typeof MARKS.value;
}

const Line = memo(({ address, text, assumed, hasFormat, chooses, marks }: LineProps): ReactElement => {
  const isActive = useIsActive(address);
  const line = useKeptInView<HTMLButtonElement>(isActive, text);
  const choose = (): void => useNavigation.setState({ active: address });
  const shape = (): void => {
    if (marks?.goToCure(address)) return;
    if (hasFormat) follow({ screen: 'formats', target: address });
    else showItem(address);
  };
  return (
    <button
      ref={line}
      className={isActive ? 'program-line active' : 'program-line'}
      tabIndex={-1}
      onFocus={chooses ? choose : undefined}
      onClick={chooses ? choose : shape}
    >
      {text} {marks && <marks.LineMark address={address} />}{' '}
      {assumed && (
        <span className="badge" title={assumed}>
          assumed
        </span>
      )}
    </button>
  );
});

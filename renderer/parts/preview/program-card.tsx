import { memo, useEffect, useRef, type ReactElement } from 'react';
import type { Command, Status } from '../../../shared/profile/model';
import {
  actionLine,
  controlLine,
  STATUS_OPERATORS,
  statusLine,
  type ProgramLine,
} from '../../../shared/program/program-lines';
import { follow, showItem, useNavigation } from '../../state/navigation';
import { useSamplers, useSamples } from '../../state/samples';
import { Section } from '../../ui/layout';
import { Segmented } from '../../ui/segmented';

const LONG_PROGRAM = 20;

export function OperatorChoice(): ReactElement {
  const operator = useSamples((state) => state.operator);
  return (
    <Segmented
      label="Operator"
      value={operator}
      options={STATUS_OPERATORS.map((op) => [op, op])}
      onChange={(chosen) => useSamples.setState({ operator: chosen })}
    />
  );
}

/** The lines that statuses and commands make in a program. A click on a line goes to what shapes it. */
export function ProgramCard({ items }: { items: readonly (Status | Command)[] }): ReactElement | undefined {
  const samplerOf = useSamplers();
  const operator = useSamples((state) => state.operator);
  const active = useNavigation((state) => state.active ?? state.place.target);
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    card.current?.querySelector('.active')?.scrollIntoView({ block: 'nearest' });
  }, [active]);
  if (items.length === 0) return undefined;

  const isAction = (item: Status | Command): boolean => item.kind === 'command' && item.list === 'accepts';
  const lineOf = (item: Status | Command): ProgramLine => {
    const { context, valueOf, argumentsOf } = samplerOf(item.node);
    if (item.kind === 'status') return statusLine(context, item, operator, valueOf(item));
    if (isAction(item)) return actionLine(context, item, argumentsOf(item));
    return controlLine(context, item, operator === 'is not' ? 'is not switched' : 'is switched');
  };
  const draw = (item: Status | Command): ReactElement => {
    const { text, assumed, fault } = lineOf(item);
    const hasFormat = item.kind === 'status' || (isAction(item) && item.parameters.length > 0);
    const isActive = `${active}/`.startsWith(`${item.address}/`);
    return (
      <Line
        key={item.address}
        {...{ text, assumed, hasFormat, isActive }}
        address={item.address}
        fault={fault?.message}
      />
    );
  };

  const [conditions, actions] = [items.filter((item) => !isAction(item)), items.filter(isAction)];
  return (
    <Section quiet title="In a program">
      {conditions.length > 0 && <OperatorChoice />}
      <div
        ref={card}
        className={`card program mono ${items.length > LONG_PROGRAM ? 'long' : ''}`}
        role="group"
        aria-label="Program lines"
        tabIndex={0}
      >
        {conditions.length > 0 && <strong>If</strong>}
        {conditions.map(draw)}
        {actions.length > 0 && <strong>Then</strong>}
        {actions.map(draw)}
      </div>
    </Section>
  );
}

interface LineProps {
  address: string;
  text: string;
  assumed?: string;
  fault?: string;
  hasFormat: boolean;
  isActive: boolean;
}

const Line = memo(({ address, text, assumed, fault, hasFormat, isActive }: LineProps): ReactElement => (
  <button
    className={isActive ? 'program-line active' : 'program-line'}
    tabIndex={-1}
    onClick={() => (hasFormat ? follow({ screen: 'formats', target: address }) : showItem(address))}
  >
    {text}{' '}
    {(fault ?? assumed) && (
      <span className={fault ? 'badge error' : 'badge'} title={fault ?? assumed}>
        {fault ? 'bad format' : 'assumed'}
      </span>
    )}
  </button>
));

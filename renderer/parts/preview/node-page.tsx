import { Pencil } from 'lucide-react';
import { memo, useCallback, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { formatTile, type Value } from '../../../shared/editors/format-value';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { nameOf, resolveLabel } from '../../../shared/labels/labels';
import type { Command, NodeDef, Status } from '../../../shared/profile/model';
import type { Arguments } from '../../../shared/program/program-lines';
import { latest } from '../../state/reading';
import type { Sampler } from '../../state/samples';
import { NodeIcon } from '../fields/node-icon';
import { LabelButton } from './label-button';
import { ParameterInput } from './parameter-input';
import { useIsActive, useKeptInView } from './redrawing';
import { StatusTile } from './status-tile';
import './node-page.css';

interface NodePageProps {
  node: NodeDef;
  /** Gives the node's name, and the values in its commands' controls. */
  sampler: Sampler;
  /** Stands in place of the node's name. */
  title?: ReactNode;
  /** The node's address, for the line under its name. */
  address?: string;
  deviceKey?: string;
  /** At the console's size. Otherwise it is drawn tightly, for a side pane. */
  roomy?: boolean;
  editsLabels?: boolean;
  /** Undefined for a status that was never reported. */
  statusValue(status: Status): Value | undefined;
  /** Lets a click on a value try another. Tiles are drawn again whenever this is a new function. */
  onTry?(status: Status, value: Value): void;
  onCommand(command: Command, given: Arguments): void;
}

/** A node's page as the Admin Console arranges it. Its values, sampled or live, come from outside. */
export function NodePage(props: NodePageProps): ReactElement {
  const { node, sampler, title, address, deviceKey, roomy, editsLabels = false, statusValue, onTry } = props;
  const { profile, table, nodeName } = sampler.context;
  const newest = useRef(props);
  useLayoutEffect(() => void (newest.current = props));
  const run = useCallback((drawn: Command): void => {
    const command = latest(drawn, newest.current.sampler.context.profile);
    newest.current.onCommand(command, newest.current.sampler.argumentsOf(command));
  }, []);

  const tile = (status: Status): ReactElement => {
    const [{ ranges }, value] = [resolveEditor(profile, status.editor), statusValue(status)];
    const reading = value ? formatTile(table, ranges, value) : { shown: '', unit: '' };
    return (
      <StatusTile
        key={status.address}
        user={status}
        name={nameOf(table, status)}
        {...{ ...reading, ranges, value, editsLabels, onTry }}
      />
    );
  };
  const button = (command: Command): ReactElement => (
    <CommandButton key={command.address} name={nameOf(table, command)} {...{ command, editsLabels, run }} />
  );
  const shown = node.statuses.filter(({ hide }) => !hide);
  const plain = node.accepts.filter(({ parameters }) => parameters.length === 0);
  const withValues = node.accepts.filter(({ parameters }) => parameters.length > 0);
  return (
    <div className={roomy ? 'node-page roomy' : 'node-page tight'}>
      <header>
        <h3 className="row">
          <NodeIcon name={resolveLabel(table, { item: node, aspect: 'icon' }, deviceKey)?.text} />
          {title ?? nodeName}
        </h3>
        {address && (
          <p className="muted">
            {address} - {editsLabels ? <LabelButton item={node} name={nameOf(table, node)} /> : nameOf(table, node)}
          </p>
        )}
      </header>
      {shown.length > 0 && <dl>{shown.map(tile)}</dl>}
      {withValues.map((command) => (
        <div key={command.address} className="command-controls">
          {button(command)}
          {command.parameters.map((parameter) => (
            <ParameterInput
              key={parameter.address}
              captioned={false}
              keptInView
              {...{ parameter, sampler, roomy, editsLabels }}
            />
          ))}
        </div>
      ))}
      {plain.length > 0 && <div className="row wrap plain-commands">{plain.map(button)}</div>}
      {shown.length + node.accepts.length === 0 && (
        <p className="muted">Statuses and commands appear here as you add them.</p>
      )}
    </div>
  );
}

interface CommandButtonProps {
  command: Command;
  name: string;
  editsLabels: boolean;
  run(command: Command): void;
}

const comparable = ({ command, ...rest }: CommandButtonProps): object => ({
  ...rest,
  id: command.id,
  at: command.address,
});

const CommandButton = memo(
  ({ command, name, editsLabels, run }: CommandButtonProps): ReactElement => {
    const isActive = useIsActive(command.address);
    const holder = useKeptInView<HTMLSpanElement>(isActive, name);
    return (
      <span
        ref={holder}
        className={isActive ? 'command-button active' : 'command-button'}
        data-address={editsLabels ? command.address : undefined}
      >
        <button className="button" onClick={() => run(command)}>
          {name}
        </button>
        {editsLabels && (
          <LabelButton item={command} name={name} className="pencil">
            <Pencil />
          </LabelButton>
        )}
      </span>
    );
  },
  (a, b) => shallow(comparable(a), comparable(b)),
);

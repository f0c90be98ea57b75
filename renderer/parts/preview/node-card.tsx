import { memo, type ReactElement, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import type { Value } from '../../../shared/editors/format-value';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { nameOf, resolveLabel } from '../../../shared/labels/labels';
import type { Command, EditorUser, NodeDef, Parameter, RangeSpec, Status } from '../../../shared/profile/model';
import { reportedText, type Arguments } from '../../../shared/program/program-lines';
import { sampleKey, setSample, type Sampler } from '../../state/samples';
import { PopoverButton } from '../../ui/popover-button';
import { NodeIcon } from '../fields/node-icon';
import { ValueInput } from './value-input';

interface NodeCardProps {
  node: NodeDef;
  sampler: Sampler;
  deviceKey?: string;
  /** Draws a status's value. By default it is the sample, which a click changes. */
  drawValue?(status: Status): ReactNode;
  onCommand(command: Command, given: Arguments): void;
  children?: ReactNode;
}

const LONG_ROWS = 8;

/** A node as a client shows it. */
export function NodeCard({ node, sampler, deviceKey, drawValue, onCommand, children }: NodeCardProps): ReactElement {
  const { table, nodeName } = sampler.context;
  const shown = node.statuses.filter((status) => !status.hide);
  const [plain, withValues] = [true, false].map((wanted) =>
    node.accepts.filter(({ parameters }) => (parameters.length === 0) === wanted),
  );
  const button = (command: Command): ReactElement => (
    <button key={command.address} className="button" onClick={() => onCommand(command, sampler.argumentsOf(command))}>
      <span className="clip">{nameOf(table, command)}</span>
    </button>
  );
  return (
    <div className={`card stack node-card ${shown.length / 3 + withValues!.length > LONG_ROWS ? 'long' : ''}`}>
      <h3 className="row">
        <NodeIcon name={resolveLabel(table, { item: node, aspect: 'icon' }, deviceKey)?.text} />
        <span className="clip">{nodeName}</span>
      </h3>
      {shown.length > 0 && (
        <dl>
          {shown.map((status) => (
            <div key={status.address}>
              <dt className="muted clip">{nameOf(table, status)}</dt>
              <dd className="clip">{drawValue ? drawValue(status) : sampleOf(status, sampler)}</dd>
            </div>
          ))}
        </dl>
      )}
      {withValues!.map((command) => (
        <div
          key={command.address}
          className={command.parameters.length > 1 ? 'command-controls several' : 'command-controls'}
        >
          {button(command)}
          {command.parameters.map((parameter) => (
            <ParameterInput
              key={parameter.address}
              parameter={parameter}
              sampler={sampler}
              captioned={command.parameters.length > 1}
            />
          ))}
        </div>
      ))}
      {plain!.length > 0 && <div className="row wrap">{plain!.map(button)}</div>}
      {shown.length + node.accepts.length === 0 && (
        <p className="muted">Statuses and commands appear here as you add them.</p>
      )}
      {children}
    </div>
  );
}

function sampleOf(status: Status, { context, valueOf }: Sampler): ReactElement {
  const { ranges } = resolveEditor(context.profile, status.editor);
  if (ranges.length === 0) return <span className="no-editor">no editor</span>;
  const value = valueOf(status);
  return (
    <SampleValue
      {...{ user: status, ranges, value }}
      name={nameOf(context.table, status)}
      shown={reportedText(context, status, value)}
    />
  );
}

interface SampleProps {
  user: EditorUser;
  ranges: readonly RangeSpec[];
  value: Value;
}

/** Each keystroke makes the items and values anew, so they are compared by what they stand for. */
function looksAlike(a: SampleProps, b: SampleProps): boolean {
  const comparable = (props: SampleProps): object => ({ ...props, ...props.value, user: sampleKey(props.user) });
  return shallow(comparable(a), comparable(b));
}

interface SampleValueProps extends SampleProps {
  name: string;
  shown: string;
}

const SampleValue = memo(({ user, ranges, value, name, shown }: SampleValueProps): ReactElement => {
  const input = (close: () => void): ReactElement => (
    <div
      className="sample-popover"
      onKeyDown={(event) =>
        event.key === 'Enter' &&
        event.target instanceof HTMLInputElement &&
        event.target.type === 'number' &&
        (event.preventDefault(), close())
      }
    >
      <ValueInput
        autoFocus
        label="Sample value"
        ranges={ranges}
        value={value}
        onChange={(changed) => setSample(user, changed)}
      />
    </div>
  );
  return (
    <PopoverButton
      label={`Sample value of ${name}: ${shown}`}
      className="sample-value clip"
      title="Try another value"
      content={input}
    >
      {shown || '—'}
    </PopoverButton>
  );
}, looksAlike);

interface ParameterInputProps {
  parameter: Parameter;
  sampler: Sampler;
  captioned: boolean;
}

export function ParameterInput({ parameter, sampler, captioned }: ParameterInputProps): ReactElement {
  const { profile, table } = sampler.context;
  const name = nameOf(table, parameter) || 'Value';
  return (
    <ParameterValue
      user={parameter}
      ranges={resolveEditor(profile, parameter.editor).ranges}
      value={sampler.valueOf(parameter)}
      label={`${nameOf(table, parameter.command)}: ${name}`}
      caption={captioned ? name : undefined}
      given={parameter.optional ? sampler.argumentsOf(parameter.command).has(parameter.id) : undefined}
    />
  );
}

interface ParameterValueProps extends SampleProps {
  label: string;
  caption: string | undefined;
  /** Whether an optional parameter is given. */
  given: boolean | undefined;
}

const ParameterValue = memo(({ user, ranges, value, label, caption, given }: ParameterValueProps): ReactElement => {
  const set = (changed: Value | null): void => setSample(user, changed);
  return (
    <div className="captioned">
      {caption && <span className="caption clip">{caption}</span>}
      <span className="row">
        {given !== undefined && (
          <input
            type="checkbox"
            aria-label={`Give ${label}`}
            title="Optional"
            checked={given}
            onChange={() => set(given ? null : value)}
          />
        )}
        {ranges.length === 0 ? (
          <span className="no-editor">no editor</span>
        ) : (
          <ValueInput label={label} ranges={ranges} value={value} disabled={given === false} onChange={set} />
        )}
      </span>
    </div>
  );
}, looksAlike);

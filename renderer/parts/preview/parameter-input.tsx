import { memo, type ReactElement } from 'react';
import type { Value } from '../../../shared/editors/format-value';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { nameOf } from '../../../shared/labels/labels';
import type { Parameter, RangeSpec } from '../../../shared/profile/model';
import { setSample, type Sampler } from '../../state/samples';
import { LabelButton } from './label-button';
import { looksAlike, useIsActive, useKeptInView } from './redrawing';
import { ValueInput } from './value-input';

interface Manner {
  roomy?: boolean;
  editsLabels?: boolean;
  /** Scrolls into view while the author works on it. */
  keptInView?: boolean;
}

interface ParameterInputProps extends Manner {
  parameter: Parameter;
  sampler: Sampler;
  /** Gives a caption even to a parameter that has no label. */
  captioned: boolean;
}

/** A parameter's label and control. An optional one can be left out. */
export function ParameterInput({ parameter, sampler, captioned, ...manner }: ParameterInputProps): ReactElement {
  const { profile, table } = sampler.context;
  const name = nameOf(table, parameter);
  return (
    <ParameterValue
      {...manner}
      user={parameter}
      ranges={resolveEditor(profile, parameter.editor).ranges}
      value={sampler.valueOf(parameter)}
      label={`${nameOf(table, parameter.command)}: ${name || 'Value'}`}
      caption={name || (captioned ? 'Value' : '')}
      given={parameter.optional ? sampler.argumentsOf(parameter.command).has(parameter.id) : undefined}
    />
  );
}

interface ParameterValueProps extends Manner {
  user: Parameter;
  ranges: readonly RangeSpec[];
  value: Value;
  label: string;
  caption: string;
  /** Whether an optional parameter is given. */
  given: boolean | undefined;
}

const ParameterValue = memo((props: ParameterValueProps): ReactElement => {
  const { user, ranges, value, label, caption, given, roomy, editsLabels, keptInView = false } = props;
  const control = useKeptInView<HTMLSpanElement>(useIsActive(user.address) && keptInView, caption);
  const set = (changed: Value | null): void => setSample(user, changed);
  return (
    <div className="captioned parameter" data-address={editsLabels ? user.address : undefined}>
      {caption && <span className="caption">{editsLabels ? <LabelButton item={user} name={caption} /> : caption}</span>}
      <span ref={control} className="row">
        {given !== undefined && (
          <label className="row optional muted" title="Optional">
            <input
              type="checkbox"
              aria-label={`Give ${label}`}
              checked={given}
              onChange={() => set(given ? null : value)}
            />
            {!given && 'Optional: click to give'}
          </label>
        )}
        {ranges.length === 0 ? (
          <span className="no-editor">no editor</span>
        ) : (
          given !== false && <ValueInput label={label} ranges={ranges} value={value} roomy={roomy} onChange={set} />
        )}
      </span>
    </div>
  );
}, looksAlike);

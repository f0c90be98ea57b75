import type { ReactElement, ReactNode } from 'react';
import { findVariables, type FormatFault } from '../../../shared/program/format';
import { EditField, type EditFieldProps } from '../../parts/fields/edit-field';

interface FormatFieldProps extends EditFieldProps {
  faultIn?(text: string): FormatFault | undefined;
}

/** A field for format text, with its variables and its faulty character marked. */
export function FormatField({ faultIn, ...field }: FormatFieldProps): ReactElement {
  const underlay = (text: string): ReactNode[] => {
    const fault = text === '' ? undefined : faultIn?.(text);
    const variables = findVariables(text).filter(
      ({ start, end }) => !fault || end <= fault.start || start >= fault.end,
    );
    const marks = [
      ...variables.map(({ start, end, known, angled }) => ({
        start,
        end,
        tone: known && !angled ? 'variable' : 'doubtful',
      })),
      ...(fault ? [{ ...fault, tone: 'fault' }] : []),
    ].sort((a, b) => a.start - b.start);
    return marks.flatMap(({ start, end, tone }, index) => [
      text.slice(marks[index - 1]?.end ?? 0, start),
      <mark key={index} className={tone}>
        {text.slice(start, end) || ' '}
      </mark>,
    ]);
  };
  return <EditField {...field} className="mono format-input" underlay={underlay} />;
}

interface VariableChipsProps {
  /** Each variable with what it gives for the sample. */
  variables: readonly (readonly [name: string, sample: string])[];
}

/** Inserts at the cursor of the format field that has the focus, or else at the end of the first. */
export function VariableChips({ variables }: VariableChipsProps): ReactElement {
  const insert = (name: string): void => {
    if (!document.activeElement?.matches('.format-input')) {
      const field = document.querySelector<HTMLInputElement>('.format-input[data-field="format"]');
      field?.focus();
      field?.setSelectionRange(field.value.length, field.value.length);
    }
    // The one way to insert text that the field takes as typing.
    document.execCommand('insertText', false, `\${${name}}`);
  };
  return (
    <p className="row wrap muted variable-chips">
      Insert
      {variables.map(([name, sample]) => (
        <button
          key={name}
          aria-label={`Insert \${${name}} ${sample || '(nothing)'}`}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => insert(name)}
        >
          <span className="chip variable">{`\${${name}}`}</span> {sample || '(nothing)'}
        </button>
      ))}
    </p>
  );
}

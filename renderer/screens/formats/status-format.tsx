import type { ReactElement } from 'react';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { nameOf } from '../../../shared/labels/labels';
import type { Status } from '../../../shared/profile/model';
import { DEFAULT_STATUS_FORMAT, findUnclosedVariable } from '../../../shared/program/format';
import { formatFor, STATUS_OPERATORS, statusLine } from '../../../shared/program/program-lines';
import { OperatorChoice } from '../../parts/preview/program-card';
import { ValueInput } from '../../parts/preview/value-input';
import { setSample, useSamplers, useSamples } from '../../state/samples';
import { Section } from '../../ui/layout';
import { FormatField, VariableChips } from './format-field';
import { FaultMessage, Readings, TriedLine } from './format-output';
import { useFormat } from './use-format';

export function StatusFormat({ status }: { status: Status }): ReactElement {
  const format = useFormat(status);
  const { context, valueOf } = useSamplers()(status.node);
  const operator = useSamples((state) => state.operator);
  const value = valueOf(status);
  const text = format.text ?? DEFAULT_STATUS_FORMAT;
  return (
    <>
      {format.heading}
      <Section title="As written in the file">
        <FormatField
          label="Format as written"
          data-field="format"
          placeholder={DEFAULT_STATUS_FORMAT}
          value={text}
          faultIn={findUnclosedVariable}
          apply={(profile, typed) =>
            typed === DEFAULT_STATUS_FORMAT && format.text === undefined ? profile : format.write(profile, typed)
          }
        />
        <FaultMessage fault={findUnclosedVariable(text)} />
      </Section>
      <VariableChips
        variables={[
          ['c', nameOf(context.table, status)],
          ['op', operator],
          ...Object.entries(formatFor(context, status, value)),
        ]}
      />
      <Section title="Try it">
        <div className="row">
          <OperatorChoice />
          <ValueInput
            label="Value to compare with"
            ranges={resolveEditor(context.profile, status.editor).ranges}
            value={value}
            onChange={(changed) => setSample(status, changed)}
          />
        </div>
        <TriedLine line={statusLine(context, status, operator, value)} />
        {format.text !== undefined && (
          <p className="muted small">Assumed. No condition with a format of its own has been seen on a console.</p>
        )}
      </Section>
      <Readings rows={STATUS_OPERATORS.map((op) => [op, statusLine(context, status, op, value).text])} />
    </>
  );
}

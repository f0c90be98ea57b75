import type { ReactElement } from 'react';
import { nameOf } from '../../../shared/labels/labels';
import type { Command } from '../../../shared/profile/model';
import { formatFault, parseCommandFormat, writeCommandFormat, type FormatFault } from '../../../shared/program/format';
import { actionLine, formatFor, hiddenByDefault, type Arguments } from '../../../shared/program/program-lines';
import { proofreadLine } from '../../../shared/program/line-faults';
import { suggestedGroups } from '../../../shared/program/suggested-format';
import { listOf } from '../../../shared/text/words';
import { ParameterInput } from '../../parts/preview/parameter-input';
import { edit } from '../../state/editing';
import { useNavigation } from '../../state/navigation';
import { useSamplers, type Sampler } from '../../state/samples';
import { Section } from '../../ui/layout';
import { FormatField, VariableChips } from './format-field';
import { FaultMessage, Readings, TriedLine } from './format-output';
import { GroupTable } from './group-table';
import { LineMarks } from './line-marks';
import { useFormat } from './use-format';

const faultIn = (text: string): FormatFault | undefined => formatFault(text, true);

export function CommandFormat({ command }: { command: Command }): ReactElement {
  const format = useFormat(command);
  const sampler = useSamplers()(command.node);
  const active = useNavigation((state) => state.active);
  const { context } = sampler;
  const [first] = command.parameters;
  if (!first)
    return <p className="muted">A command without parameters reads as its name alone, and needs no format.</p>;

  const parsed = format.text === undefined ? undefined : parseCommandFormat(format.text);
  const line = actionLine(context, command, sampler.argumentsOf(command));
  const example = command.parameters.find(({ address }) => address === active) ?? first;
  const value = formatFor(context, example, sampler.valueOf(example));
  const suggested = suggestedGroups(context, command);
  const suggestedText = writeCommandFormat(suggested);
  const hidden = format.text === undefined ? hiddenByDefault(command).map((each) => nameOf(context.table, each)) : [];
  // Once a format is being typed, marks come and go, so they stand below its fields.
  const marks = <LineMarks context={context} read={proofreadLine(context, command)} />;
  return (
    <>
      {format.heading}
      {hidden.length > 0 && (
        <p className="banner">
          <span className="grow">
            Without a format, programs do not show {listOf(hidden)}. The table suggests one: use it, or change it.
          </span>
          <button className="button" onClick={() => edit((profile) => format.write(profile, suggestedText))}>
            Use this format
          </button>
        </p>
      )}
      {!parsed && hidden.length === 0 && marks}
      {parsed?.fault ? (
        <p className="muted">The table returns once the text below can be read.</p>
      ) : (
        <GroupTable
          command={command}
          groups={parsed?.groups ?? suggested}
          write={(profile, groups) => format.write(profile, writeCommandFormat(groups, parsed?.separator))}
        />
      )}
      {command.parameters.length > 1 && (
        <p className="muted small">
          The texts are joined as they are, so start each later one with a space or a comma.
        </p>
      )}
      <VariableChips variables={[['c', nameOf(context.table, command)], ...Object.entries(value)]} />
      <Section title="As written in the file">
        <FormatField
          label="Format as written"
          placeholder={suggestedText}
          value={format.text ?? ''}
          apply={format.write}
          faultIn={faultIn}
        />
        <FaultMessage fault={format.text === undefined ? undefined : faultIn(format.text)} />
      </Section>
      <Section title="Try it">
        <div className="fields">
          {command.parameters.map((parameter) => (
            <ParameterInput key={parameter.address} parameter={parameter} sampler={sampler} captioned />
          ))}
        </div>
        <TriedLine line={line} />
        {parsed && !parsed.fault && marks}
        {line.assumed && <p className="muted small">Assumed. {line.assumed}</p>}
      </Section>
      {command.parameters.some(({ optional }) => optional) && <Readings rows={readings(command, sampler)} />}
    </>
  );
}

// Beyond this many optional parameters, every combination would be more than anyone reads.
const MAX_COMBINED = 4;

function readings(command: Command, { context, valueOf }: Sampler): [when: string, line: string][] {
  const optional = command.parameters.filter((parameter) => parameter.optional);
  const omissions =
    optional.length > MAX_COMBINED
      ? [[], ...optional.map((parameter) => [parameter]), optional]
      : Array.from({ length: 2 ** optional.length }, (_, bits) => optional.filter((_, index) => (bits >> index) & 1));
  return omissions.map((omitted) => {
    const given: Arguments = new Map(
      command.parameters.filter((p) => !omitted.includes(p)).map((p) => [p.id, valueOf(p)]),
    );
    const names = omitted.map((parameter) => nameOf(context.table, parameter) || 'value');
    return [omitted.length === 0 ? 'all given' : `without ${listOf(names)}`, actionLine(context, command, given).text];
  });
}

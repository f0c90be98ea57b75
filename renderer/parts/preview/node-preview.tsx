// The node and its program lines as users will see them, with sample values that are never part of the profile.

import { memo, useId, useState, type ReactElement } from 'react';
import { choicesOf, wholeValuesOf } from '../../../shared/editors/range-values';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { deviceKeys } from '../../../shared/labels/key-usage';
import { nameOf } from '../../../shared/labels/labels';
import type { Command, NodeDef } from '../../../shared/profile/model';
import { actionLine, type Arguments, type LineContext } from '../../../shared/program/program-lines';
import { useTrailingReading } from '../../state/reading';
import { setSample, useSamplers, useSamples } from '../../state/samples';
import { Section, TextInput } from '../../ui/layout';
import { NodeCard } from './node-card';
import { ProgramCard } from './program-card';

/** What a plugin would likely do: each `init` status takes its parameter's value, and On and Off move `ST`. */
function play({ profile, table }: LineContext, command: Command, given: Arguments): void {
  const { statuses } = command.node;
  const main = statuses.find(({ id }) => id === 'ST');
  const [range] = main ? resolveEditor(profile, main.editor).ranges : [];
  if (main && range && /^DF?O[NF]$/.test(command.id)) {
    const values = choicesOf(table, range) ?? wholeValuesOf(range).flat();
    const value = values.at(command.id.endsWith('N') ? -1 : 0);
    if (value !== undefined) setSample(main, { value: `${value}`, uom: range.uom });
  }
  for (const parameter of command.parameters) {
    const [status, value] = [statuses.find(({ id }) => id === parameter.init), given.get(parameter.id)];
    if (status && value) setSample(status, value);
  }
}

export function NodePreview({ node }: { node: NodeDef }): ReactElement {
  const sampler = useSamplers()(node);
  const deviceKey = useSamples((state) => state.deviceKey);
  const [lastRun, setLastRun] = useState<string>();
  const { table } = sampler.context;
  const run = (command: Command, given: Arguments): void => {
    play(sampler.context, command, given);
    setLastRun(actionLine(sampler.context, command, given).text);
  };
  return (
    <>
      <Section quiet title="The node, with sample values">
        <NodeCard node={node} sampler={sampler} deviceKey={deviceKey} onCommand={run}>
          {lastRun && (
            <p className="muted small" role="status">
              Ran: {lastRun}
            </p>
          )}
        </NodeCard>
      </Section>
      <ProgramCard items={[...node.statuses, ...node.sends, ...node.accepts]} />
      <NodeFields defaultName={nameOf(table, node, deviceKey)} />
    </>
  );
}

/** What a plugin gives one node when adding it. */
const NodeFields = memo(({ defaultName }: { defaultName: string }): ReactElement => {
  const { nodeName, deviceKey } = useSamples();
  const keys = useTrailingReading((_, table) => deviceKeys(table));
  const keysId = useId();
  return (
    <div className="fields">
      <TextInput
        label="Node name"
        placeholder={defaultName}
        value={nodeName}
        onChange={(text) => useSamples.setState({ nodeName: text })}
      />
      <label className="captioned">
        <span
          className="caption"
          title="The nls that a plugin gives one node when adding it. DEV- keys then supply its name and icon."
        >
          Node’s nls key
        </span>
        <input
          className="input mono"
          list={keysId}
          placeholder="none"
          value={deviceKey}
          onChange={(event) => useSamples.setState({ deviceKey: event.target.value.trim() })}
        />
      </label>
      <datalist id={keysId}>
        {keys.map((key) => (
          <option key={key} value={key} />
        ))}
      </datalist>
    </div>
  );
});

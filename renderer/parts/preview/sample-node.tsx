import { memo, useId, useState, type ReactElement } from 'react';
import { choicesOf, wholeValuesOf } from '../../../shared/editors/range-values';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { deviceKeys } from '../../../shared/labels/key-usage';
import { nameOf } from '../../../shared/labels/labels';
import type { Command, NodeDef } from '../../../shared/profile/model';
import { actionLine, type Arguments, type LineContext } from '../../../shared/program/program-lines';
import { addressPrefix } from '../../../shared/protocol/nodes';
import { useTrailingReading } from '../../state/reading';
import { setSample, useSamplers, useSamples } from '../../state/samples';
import { TextInput } from '../../ui/layout';
import { PopoverButton } from '../../ui/popover-button';
import { FittedCard } from './fitted-card';
import { closingOnEnter } from './label-button';
import { NodePage } from './node-page';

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

/** A node's page with sample values, which its commands and the author's clicks change. */
export function SampleNode({ node, roomy }: { node: NodeDef; roomy?: boolean }): ReactElement {
  const sampler = useSamplers()(node);
  const deviceKey = useSamples((state) => state.deviceKey);
  const [lastRun, setLastRun] = useState<string>();
  const { table, nodeName } = sampler.context;
  const run = (command: Command, given: Arguments): void => {
    play(sampler.context, command, given);
    setLastRun(actionLine(sampler.context, command, given).text);
  };
  return (
    <>
      <FittedCard label="The node’s page">
        <NodePage
          {...{ node, sampler, deviceKey, roomy }}
          title={<NodeName name={nodeName} defaultName={nameOf(table, node, deviceKey)} />}
          address={roomy ? `${addressPrefix(1)}sample` : undefined}
          editsLabels={roomy}
          statusValue={sampler.valueOf}
          onTry={setSample}
          onCommand={run}
        />
      </FittedCard>
      {(lastRun || roomy) && (
        <p className="muted small last-run" role="status">
          {lastRun ? `Ran: ${lastRun}` : 'Click a value to try another, or a label to edit it.'}
        </p>
      )}
    </>
  );
}

const NodeName = memo(({ name, defaultName }: { name: string; defaultName: string }): ReactElement => (
  <PopoverButton
    label={`Sample node: ${name}`}
    title="Try another name, or a node’s nls key"
    className="editable"
    content={(close) => (
      <div className="preview-popover stack" onKeyDown={closingOnEnter(close)}>
        <NodeFields defaultName={defaultName} />
      </div>
    )}
  >
    {name}
  </PopoverButton>
));

/** What a plugin gives one node when adding it. */
function NodeFields({ defaultName }: { defaultName: string }): ReactElement {
  const { nodeName, deviceKey } = useSamples();
  const keys = useTrailingReading((_, table) => deviceKeys(table));
  const keysId = useId();
  return (
    <>
      <TextInput
        autoFocus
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
    </>
  );
}

import { useState, type ReactElement } from 'react';
import { groupBy } from '../../../shared/basics/collections';
import { nameOf } from '../../../shared/labels/labels';
import { commandsOf } from '../../../shared/profile/items';
import type { NodeDef } from '../../../shared/profile/model';
import { addressPrefix } from '../../../shared/protocol/nodes';
import { commandCalls, nodeCalls, statusCalls } from '../../../shared/protocol/rest-calls';
import { useBench } from '../../state/bench';
import { useNavigation } from '../../state/navigation';
import { useSamplers, useSamples } from '../../state/samples';
import { CopyButton } from '../../ui/copy-button';
import { Section, TextInput } from '../../ui/layout';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';

const DIRECTIONS = { 'to-isy': 'Node server to ISY', 'to-server': 'ISY to node server, after its base URL' };

/** The exact URLs for the status or command that the author is on, with the preview's sample values. */
export function RestCalls({ node }: { node: NodeDef }): ReactElement {
  const { context, valueOf, argumentsOf } = useSamplers()(node);
  const active = useNavigation((state) => state.active ?? state.place.target);
  const nls = useSamples((state) => state.deviceKey) || undefined;
  const [slotText, setSlot] = useState(`${useBench.getState().bench?.settings.slot ?? 1}`);
  const [ending, setEnding] = useState('');

  const items = [...node.statuses, ...commandsOf(node)];
  const item = items.find(({ address }) => `${active}/`.startsWith(`${address}/`));
  const slot = /^[1-9]\d{0,2}$/.test(slotText) ? Number(slotText) : 1;
  const usual = node.id.toLowerCase().replace(/\W/g, '_').slice(0, 14);
  const target = { slot, address: addressPrefix(slot) + (ending || usual), name: context.nodeName, nls };
  const calls = !item
    ? nodeCalls(target, node)
    : item.kind === 'status'
      ? statusCalls(target, item, valueOf(item))
      : commandCalls(target, item, argumentsOf(item));

  const options = (query: string): Option[] =>
    filterOptions(
      [node, ...items].map((each) => ({
        text: nameOf(context.table, each),
        detail: `${each.kind === 'command' ? each.list : each.kind === 'status' ? 'status' : 'node'} ${each.id}`,
        current: each === (item ?? node),
        choose: () => useNavigation.setState({ active: each.address }),
      })),
      query,
    );
  return (
    <>
      <Picker label="Calls for" placeholder="Search the statuses and commands" options={options}>
        <span className="clip">{nameOf(context.table, item ?? node)}</span>{' '}
        <code className="muted clip">{(item ?? node).id}</code>
      </Picker>
      {[...groupBy(calls, (call) => call.direction)].map(([direction, listed]) => (
        <Section key={direction} quiet title={DIRECTIONS[direction]}>
          {listed.map(({ title, path }) => (
            <div key={title} className="card rest-call">
              <span className="muted small">{title}</span> <CopyButton compact label={`Copy: ${title}`} text={path} />
              <code>{path}</code>
            </div>
          ))}
        </Section>
      ))}
      <div className="fields">
        <TextInput label="Slot" value={slotText} onChange={setSlot} />
        <TextInput
          label={`Address after ${addressPrefix(slot)}`}
          mono
          placeholder={usual}
          value={ending}
          onChange={(text) => setEnding(text.trim())}
        />
      </div>
    </>
  );
}

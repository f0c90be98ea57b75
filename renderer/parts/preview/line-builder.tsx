import type { ReactElement } from 'react';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { nameOf, resolveLabel } from '../../../shared/labels/labels';
import type { NodeDef } from '../../../shared/profile/model';
import { LINE_FAULT_TITLES, takesFormat, type LineItem } from '../../../shared/program/line-faults';
import { CONTROL_OPERATORS, type LineContext } from '../../../shared/program/program-lines';
import { follow, placeOfEditor, useNavigation } from '../../state/navigation';
import { setSample, useSamplers, useSamples, type Sampler } from '../../state/samples';
import { CopyButton } from '../../ui/copy-button';
import { Section } from '../../ui/layout';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';
import { Segmented } from '../../ui/segmented';
import { LabelButton } from './label-button';
import { faultsAt } from './line-marks';
import { ParameterInput } from './parameter-input';
import { OperatorChoice } from './program-card';
import { controlOperator, kindOf, lineItemsOf, sampleLine, type LineKind } from './sample-line';
import { ValueInput } from './value-input';
import './line-builder.css';

const KINDS: readonly (readonly [LineKind, string])[] = [
  ['status', 'Status'],
  ['control', 'Control'],
  ['action', 'Action'],
];

const choose = ({ address }: LineItem): void => useNavigation.setState({ active: address });

/** Builds one program line as a user does. It is the line of the item that the author is on. */
export function LineBuilder({ node }: { node: NodeDef }): ReactElement | undefined {
  const sampler = useSamplers()(node);
  const operator = useSamples((state) => state.operator);
  const active = useNavigation((state) => state.active);
  const items = lineItemsOf(node);
  const item = items.find(({ address }) => `${active}/`.startsWith(`${address}/`)) ?? items[0];
  if (!item) return undefined;

  const { table } = sampler.context;
  const ofKind = (kind: LineKind): LineItem[] => items.filter((each) => kindOf(each) === kind);
  const options = (query: string): Option[] =>
    filterOptions(
      ofKind(kindOf(item)).map((each) => ({
        text: nameOf(table, each),
        detail: each.id,
        current: each === item,
        choose: () => choose(each),
      })),
      query,
    );
  const line = sampleLine(sampler, item, operator);
  return (
    <Section quiet title="Build a program line">
      <div className="card stack line-builder">
        <div className="row wrap">
          <Segmented
            label="Kind of line"
            value={kindOf(item)}
            options={KINDS.filter(([kind]) => ofKind(kind).length > 0)}
            onChange={(kind) => kind !== kindOf(item) && choose(ofKind(kind)[0]!)}
          />
          <Picker label="Line for" placeholder="Search by label or id" options={options}>
            <span>{nameOf(table, item)}</span>
          </Picker>
        </div>
        <Operands item={item} sampler={sampler} />
        <div className="row built-line">
          <output className="mono grow" aria-label="Program line">
            {line.text}
          </output>
          <CopyButton compact label="Copy the line" text={line.text} />
        </div>
        {line.assumed && <p className="muted small">Assumed. {line.assumed}</p>}
        <Cures item={item} context={sampler.context} />
      </div>
    </Section>
  );
}

function Operands({ item, sampler }: { item: LineItem; sampler: Sampler }): ReactElement | undefined {
  const operator = useSamples((state) => state.operator);
  if (item.kind === 'status') {
    const { ranges } = resolveEditor(sampler.context.profile, item.editor);
    return (
      <div className="row wrap">
        <OperatorChoice />
        {ranges.length === 0 ? (
          <span className="no-editor">no editor</span>
        ) : (
          <ValueInput
            roomy
            label="Value to compare with"
            ranges={ranges}
            value={sampler.valueOf(item)}
            onChange={(value) => setSample(item, value)}
          />
        )}
      </div>
    );
  }
  if (item.list === 'sends') {
    return (
      <Segmented
        label="Operator"
        value={controlOperator(operator)}
        options={CONTROL_OPERATORS.map((op) => [op, op])}
        onChange={(op) => useSamples.setState({ operator: op === 'is switched' ? 'is' : 'is not' })}
      />
    );
  }
  if (item.parameters.length === 0) return undefined;
  return (
    <div className="operands">
      {item.parameters.map((parameter) => (
        <ParameterInput
          key={parameter.address}
          roomy
          captioned={item.parameters.length > 1}
          {...{ parameter, sampler }}
        />
      ))}
    </div>
  );
}

/** The line's faults, and the ways to change it. Those that cure a fault stand out. */
function Cures({ item, context: { profile, table } }: { item: LineItem; context: LineContext }): ReactElement {
  const faults = faultsAt(profile, table, item.address);
  const looks = (where: string): string => (faults.some(({ cure }) => cure.in === where) ? 'button' : 'link');
  const [editor] = faults.flatMap(({ cure }) =>
    cure.in === 'editor' ? (placeOfEditor(profile, cure.editor) ?? []) : [],
  );
  return (
    <div className={faults.length > 0 ? 'cures banner warning' : 'cures'}>
      {faults.map(({ kind, message }) => (
        <p key={kind}>
          <strong>{LINE_FAULT_TITLES[kind]}.</strong> {message}
        </p>
      ))}
      <div className="row wrap">
        {takesFormat(item) && (
          <button className={looks('format')} onClick={() => follow({ screen: 'formats', target: item.address })}>
            {resolveLabel(table, { item, aspect: 'format' }) ? 'Edit the format' : 'Write a format'}
          </button>
        )}
        <LabelButton item={item} name="of this line" className={looks('label')}>
          Edit the label
        </LabelButton>
        {editor && (
          <button className="button" onClick={() => follow(editor)}>
            Name the values
          </button>
        )}
      </div>
    </div>
  );
}

import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { parseDecimal, parsePrecision } from '../../../shared/editors/numbers';
import { asBounds, asSubset, withUnit } from '../../../shared/editors/range-changes';
import { parseSubset } from '../../../shared/editors/subset';
import { Refusal } from '../../../shared/edits/apply';
import { removeItem } from '../../../shared/edits/arrange-items';
import { changeRange, type RangeOwner } from '../../../shared/edits/edit-ranges';
import type { RangeSpec } from '../../../shared/profile/model';
import { EditField } from '../../parts/fields/edit-field';
import { UnitPicker } from '../../parts/pickers/unit-picker';
import { Marked } from '../../parts/problems/problem-marks';
import { edit } from '../../state/editing';
import { Captioned } from '../../ui/layout';
import { Segmented } from '../../ui/segmented';
import { SubsetGrid } from './subset-grid';
import { ValueNames } from './value-names';

const BOUND_FIELDS = [
  { name: 'min', label: 'Min', help: 'The lowest value, as the user sees it' },
  { name: 'max', label: 'Max', help: 'The highest value, as the user sees it' },
  { name: 'step', label: 'Step', help: 'How far one click of a spinner moves the value' },
  { name: 'prec', label: 'Decimals', help: 'prec: the decimal places of a value that users choose' },
] as const;

function readNumber(name: keyof RangeSpec, typed: string): string | undefined {
  const text = typed.trim();
  if (text === '') return undefined;
  if (name === 'prec' && parsePrecision(text) === undefined) throw new Refusal('Type a number of decimals, such as 1.');
  if (parseDecimal(text) === undefined) throw new Refusal('Type a number, such as -40 or 0.5.');
  return text;
}

function readSubset(text: string): string {
  const { fault } = parseSubset(text);
  if (fault?.kind === 'syntax') throw new Refusal(`Not a set of values yet: ${fault.message}.`);
  return text.trim();
}

export function RangeCard({ owner, spec }: { owner: RangeOwner; spec: RangeSpec }): ReactElement {
  const change = (changes: RangeSpec): void => void edit((profile) => changeRange(profile, owner, changes));
  const isSet = spec.subset !== undefined;
  // What does not belong to the range's kind still shows while the file has it.
  const bounds = BOUND_FIELDS.filter(
    ({ name }) => !isSet || (spec[name] !== undefined && (name !== 'prec' || spec.prec !== '0')),
  );
  return (
    <section className="card stack" aria-label={`Range in unit ${spec.uom ?? 'none'}`} data-address={owner.address}>
      <div className="range-head">
        <Captioned caption="Unit">
          <Marked at={{ item: owner, field: owner.kind === 'range' ? 'uom' : 'editor' }}>
            <UnitPicker uom={spec.uom} onChange={(unit) => change(withUnit(spec, unit))} />
          </Marked>
        </Captioned>
        <Segmented
          label="Kind of range"
          value={isSet ? 'set' : 'bounds'}
          onChange={(kind) => (kind === 'set') !== isSet && change(isSet ? asBounds(spec) : asSubset(spec))}
          options={[
            ['set', 'Set of values'],
            ['bounds', 'Min to max'],
          ]}
        />
        {owner.kind === 'range' && owner.editor.ranges.length > 1 && (
          <button
            className="icon-button"
            aria-label="Remove this range"
            title="Remove this range"
            onClick={() => edit((profile) => removeItem(profile, owner))}
          >
            <Trash2 />
          </button>
        )}
      </div>
      <div className="fields">
        {isSet && (
          <Captioned caption="Values" help="subset: whole numbers and runs in rising order, as in 0-5,7,11-14">
            <Marked at={{ item: owner, field: 'subset' }}>
              <EditField
                label="Values"
                className="mono"
                data-field="subset"
                placeholder="0-5,7"
                value={spec.subset}
                apply={(profile, text) => changeRange(profile, owner, { subset: readSubset(text) })}
              />
            </Marked>
          </Captioned>
        )}
        {bounds.map(({ name, label, help }) => (
          <Captioned key={name} caption={label} help={help}>
            <Marked at={{ item: owner, field: name }}>
              <EditField
                label={label}
                className="mono"
                data-field={name}
                placeholder="not set"
                value={spec[name] ?? ''}
                apply={(profile, text) => changeRange(profile, owner, { [name]: readNumber(name, text) })}
              />
            </Marked>
          </Captioned>
        ))}
      </div>
      <p className="muted small">
        {isSet
          ? 'The subset: the whole numbers that users can choose, singly or in runs, as in 0-5,7.'
          : 'As users see them. Step is one click of a spinner; Decimals (prec) is how many places users can choose.'}
      </p>
      {isSet && <SubsetGrid key={spec.uom} spec={spec} onChange={(subset) => change({ subset })} />}
      <ValueNames owner={owner} spec={spec} />
    </section>
  );
}

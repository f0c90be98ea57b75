import type { ReactElement } from 'react';
import { findUnit } from '../../../shared/catalog/units';
import { formatChosen, HALF_DEGREE_UNIT, rangeFor, type Value } from '../../../shared/editors/format-value';
import { parseDecimal } from '../../../shared/editors/numbers';
import { allowsValue, choicesOf, sampleValue, stepOf, TEXT_UNIT } from '../../../shared/editors/range-values';
import type { RangeSpec } from '../../../shared/profile/model';
import { readNow, useReading } from '../../state/reading';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';

interface ValueInputProps {
  label: string;
  ranges: readonly RangeSpec[];
  value: Value;
  disabled?: boolean;
  autoFocus?: boolean;
  onChange(value: Value): void;
}

/** The control that a client would draw for an editor: a drop-down or a number, and a choice of unit. */
export function ValueInput({ label, ranges, value, onChange, ...control }: ValueInputProps): ReactElement {
  const { hasChoices, shown } = useReading((_, table) => ({
    hasChoices: choicesOf(table, rangeFor(ranges, value.uom)) !== undefined,
    shown: formatChosen(table, ranges, value).v,
  }));
  const range = rangeFor(ranges, value.uom);
  const unit = findUnit(range.uom);
  const number = parseDecimal(value.value);

  const options = (query: string): Option[] => {
    const { table } = readNow();
    const all = (choicesOf(table, range) ?? []).map((choice) => ({
      text: formatChosen(table, ranges, { ...value, value: `${choice}` }).v,
      detail: `${choice}`,
      current: choice === number,
      choose: () => onChange({ ...value, value: `${choice}` }),
    }));
    return filterOptions(all, query);
  };
  const units = (): MenuAction[] =>
    ranges.map((other) => ({
      text: findUnit(other.uom)?.name ?? `Unit ${other.uom}`,
      run: () => onChange({ uom: other.uom, value: sampleValue(readNow().table, other) }),
    }));
  const symbol = unit?.id === HALF_DEGREE_UNIT ? undefined : unit?.consoleSymbol;
  const unitText = symbol || `unit ${range.uom}`;

  return (
    <span className="value-input">
      {hasChoices ? (
        <Picker label={label} placeholder="Search the values" options={options} {...control}>
          <span className="clip">{shown}</span>
        </Picker>
      ) : (
        <input
          className="input"
          aria-label={label}
          aria-invalid={number !== undefined && !allowsValue(range, number)}
          type={unit?.id === TEXT_UNIT ? 'text' : 'number'}
          min={range.min}
          max={range.max}
          step={stepOf(range)}
          value={value.value}
          onChange={(event) => onChange({ ...value, value: event.target.value })}
          {...control}
        />
      )}
      {ranges.length > 1 ? (
        <MenuButton
          label={`Unit of ${label}: ${unitText}`}
          className="link"
          actions={units}
          disabled={control.disabled}
        >
          {unitText}
        </MenuButton>
      ) : (
        !hasChoices && symbol && <span className="muted clip unit">{symbol}</span>
      )}
    </span>
  );
}

import { use, useState, type ReactElement } from 'react';
import { findUnit } from '../../../shared/catalog/units';
import { dropDownValues } from '../../../shared/editors/drop-down';
import { formatChosen, HALF_DEGREE_UNIT, rangeFor, type Value } from '../../../shared/editors/format-value';
import { decimalsOf, fixDecimals, parseDecimal, parsePrecision } from '../../../shared/editors/numbers';
import { allowsValue, isListRange, stepOf, TEXT_UNIT } from '../../../shared/editors/range-values';
import { sampleValue } from '../../../shared/editors/sample-value';
import { tableOrMain, type NlsTable } from '../../../shared/nls/nls-table';
import type { RangeSpec } from '../../../shared/profile/model';
import { useNavigation } from '../../state/navigation';
import { OtherProfile, readNow, useReading } from '../../state/reading';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';

interface ValueInputProps {
  label: string;
  ranges: readonly RangeSpec[];
  value: Value;
  autoFocus?: boolean;
  /** For what a plugin reports, which may be any number, and not only one that a user could choose. */
  reported?: boolean;
  /** There is room for the unit's long name, which the console writes after a spinner. */
  roomy?: boolean;
  onChange(value: Value): void;
}

/** The labels of the profile that is drawn with, where that is not the open one. */
function useOtherTable(): NlsTable | undefined {
  const other = use(OtherProfile);
  return useNavigation(({ language }) => other && tableOrMain(other.tables, language));
}

/** The control that the console draws for an editor: a drop-down or a spinner, and a choice of unit. */
export function ValueInput({ reported, roomy, ...props }: ValueInputProps): ReactElement {
  const { label, ranges, value, onChange } = props;
  const range = rangeFor(ranges, value.uom);
  const otherTable = useOtherTable();
  const isDropDown = useReading(
    (_, table) => (!reported || isListRange(range)) && dropDownValues(otherTable ?? table, range, 1) !== undefined,
  );
  const unit = findUnit(range.uom);
  const units = (): MenuAction[] =>
    ranges.map((other) => ({
      text: findUnit(other.uom)?.name ?? `Unit ${other.uom}`,
      run: () => onChange({ uom: other.uom, value: sampleValue(otherTable ?? readNow().table, other) }),
    }));
  const symbol = unit?.id === HALF_DEGREE_UNIT ? undefined : unit?.consoleSymbol;
  const unitText = symbol || `unit ${range.uom}`;
  const after = roomy ? unit?.name.replace(/ \(.*/, '') : symbol;

  return (
    <span className="value-input">
      {isDropDown ? <DropDown {...props} /> : <Spinner {...props} padded={!reported} />}
      {ranges.length > 1 ? (
        <MenuButton label={`Unit of ${label}: ${unitText}`} className="link" actions={units}>
          {unitText}
        </MenuButton>
      ) : (
        !isDropDown && after && <span className="muted unit">{after}</span>
      )}
    </span>
  );
}

function DropDown({ label, ranges, value, autoFocus, onChange }: ValueInputProps): ReactElement {
  const otherTable = useOtherTable();
  // Where there is a choice of unit, it stands beside the drop-down.
  const shown = useReading(
    (_, table) => formatChosen(otherTable ?? table, ranges, value)[ranges.length > 1 ? 'vo' : 'v'],
  );
  const options = (query: string): Option[] => {
    const table = otherTable ?? readNow().table;
    const range = rangeFor(ranges, value.uom);
    const choices = dropDownValues(table, range) ?? [];
    // A subset too long to list still takes any of its numbers when typed.
    const typed = range.subset === undefined ? undefined : parseDecimal(query);
    if (typed !== undefined && allowsValue(range, typed) && !choices.includes(typed)) choices.push(typed);
    const all = choices.map((choice) => ({
      text: formatChosen(table, ranges, { ...value, value: `${choice}` }).v,
      detail: `${choice}`,
      current: choice === parseDecimal(value.value),
      choose: () => onChange({ ...value, value: `${choice}` }),
    }));
    return filterOptions(all, query);
  };
  return (
    <Picker label={label} placeholder="Search the values" options={options} autoFocus={autoFocus}>
      <span>{shown}</span>
    </Picker>
  );
}

function Spinner({
  label,
  ranges,
  value,
  autoFocus,
  padded,
  onChange,
}: ValueInputProps & { padded: boolean }): ReactElement {
  const [isTyping, setTyping] = useState(false);
  const range = rangeFor(ranges, value.uom);
  const isText = findUnit(range.uom)?.id === TEXT_UNIT;
  const number = isText ? undefined : parseDecimal(value.value);
  const decimals = Math.max(parsePrecision(range.prec) ?? 0, decimalsOf(value.value));
  return (
    <input
      className="input"
      aria-label={label}
      aria-invalid={number !== undefined && !allowsValue(range, number)}
      autoFocus={autoFocus}
      type={isText ? 'text' : 'number'}
      min={range.min}
      max={range.max}
      step={stepOf(range)}
      value={padded && !isTyping && number !== undefined ? fixDecimals(value.value, decimals) : value.value}
      onChange={(event) => {
        setTyping(true);
        onChange({ ...value, value: event.target.value });
      }}
      onBlur={() => setTyping(false)}
    />
  );
}

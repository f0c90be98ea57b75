import type { ReactElement } from 'react';
import { builtInValueNames, isListUnit } from '../../../shared/catalog/unit-values';
import { findUnit, UNITS, type Unit } from '../../../shared/catalog/units';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';

export function unitOptions(
  query: string,
  choose: (unit: number) => void,
  present?: Unit,
  taken: readonly (Unit | undefined)[] = [],
): Option[] {
  const options = UNITS.filter((unit) => unit === present || !taken.includes(unit)).map((unit) => ({
    text: `${unit.id} · ${unit.name}`,
    detail: isListUnit(unit.id) ? Object.values(builtInValueNames(unit.id)).join(', ') : unit.symbol,
    keywords: [unit.id, unit.name.includes(' ') ? '' : unit.name, unit.consoleSymbol, ...unit.keywords].join(' '),
    current: unit === present,
    choose: () => choose(unit.id),
  }));
  return filterOptions(options, query);
}

export const UNIT_SEARCH = 'Search by name, symbol, keyword or number';

export function UnitPicker({ uom, onChange }: { uom: string | undefined; onChange(unit: number): void }): ReactElement {
  const unit = findUnit(uom);
  return (
    <Picker
      label="Unit"
      data-field="uom"
      placeholder={UNIT_SEARCH}
      options={(query) => unitOptions(query, onChange, unit)}
    >
      <span className="clip">
        {unit ? `${unit.id} · ${unit.name}` : uom ? `${uom} · not a known unit` : 'Choose a unit'}
      </span>
    </Picker>
  );
}

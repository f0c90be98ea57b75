import { isListUnit } from '../../catalog/unit-values';
import { unitNumber } from '../../catalog/units';
import { OPEN_BOUNDS } from '../../editors/encoded-id';
import { parseDecimal } from '../../editors/numbers';
import { isListRange, namedValuesOf, TEXT_UNIT } from '../../editors/range-values';
import { formatSubset, intervalsOf } from '../../editors/subset';
import { tableFor } from '../../nls/nls-table';
import type { Rule } from '../problem';
import { checkedRanges } from '../sites';
import { isMisspelled } from '../structure';

/** Text, notifications, XML and URLs are not numbers. */
const UNITS_WITHOUT_BOUNDS = [TEXT_UNIT, 146, 147, 148, 150];

export const rangeUnbounded: Rule = {
  id: 'range-unbounded',
  severity: 'warning',
  *check(profile) {
    for (const { editorId, spec, owner, at, fix } of checkedRanges(profile)) {
      const { subset, min, max } = spec;
      const unit = unitNumber(spec.uom);
      if (subset !== undefined || (min !== undefined && max !== undefined)) continue;
      if (unit === undefined || UNITS_WITHOUT_BOUNDS.includes(unit)) continue;
      if (isMisspelled(profile, owner.element, 'subset', 'min', 'max')) continue;

      const named = isListRange(spec) ? formatSubset(intervalsOf(namedValuesOf(tableFor(profile.tables), spec))) : '';
      const fitsOpenBounds = Math.abs(parseDecimal(min ?? max) ?? 0) <= Number(OPEN_BOUNDS.max);
      const lacks =
        min === undefined && max === undefined
          ? 'no subset and no min and max'
          : `no ${min === undefined ? 'min' : 'max'}`;
      yield {
        ...at('uom'),
        message: `A range of ${editorId} has ${lacks}, so its values cannot be used in programs.`,
        fixes: [
          named !== '' && fix(`Allow ${named}`, { subset: named, min: undefined, max: undefined }),
          !isListUnit(unit) &&
            fitsOpenBounds &&
            fix('Allow any number', { min: min ?? OPEN_BOUNDS.min, max: max ?? OPEN_BOUNDS.max }),
        ],
      };
    }
  },
};

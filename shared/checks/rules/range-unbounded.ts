import { isListUnit } from '../../catalog/unit-values';
import { unitNumber } from '../../catalog/units';
import { OPEN_BOUNDS } from '../../editors/encoded-id';
import { parseDecimal } from '../../editors/numbers';
import { isListRange, namedValuesOf } from '../../editors/range-values';
import { formatSubset, intervalsOf } from '../../editors/subset';
import { lacksBounds } from '../../editors/unbounded';
import { tableFor } from '../../nls/nls-table';
import type { Rule } from '../findings/problem';
import { checkedRanges } from '../findings/sites';
import { isMisspelled } from '../findings/structure';

export const rangeUnbounded: Rule = {
  id: 'range-unbounded',
  severity: 'warning',
  *check(profile) {
    for (const { editorId, spec, owner, at, fix } of checkedRanges(profile)) {
      if (!lacksBounds(spec) || isMisspelled(profile, owner.element, 'subset', 'min', 'max')) continue;

      const { min, max } = spec;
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
          !isListUnit(unitNumber(spec.uom)) &&
            fitsOpenBounds &&
            fix('Allow any number', { min: min ?? OPEN_BOUNDS.min, max: max ?? OPEN_BOUNDS.max }),
        ],
      };
    }
  },
};

import { unitNumber } from '../../catalog/units';
import { allowsValue, INDEX_UNIT, namedValuesByPrefix, valueKey, wholeValuesOf } from '../../editors/range-values';
import { formatSubset, merge, parseSubset } from '../../editors/subset';
import { rangesByPrefix } from '../../nls/key-usage';
import { tableFor } from '../../nls/nls-table';
import type { Rule } from '../problem';
import { checkedRanges, withJudgement } from '../sites';
import { isReadable } from '../structure';

/** Only a range that misses its names by one is reported. Leaving out more of a list is usually meant. */
export const nameUnreachable: Rule = {
  id: 'name-unreachable',
  severity: 'warning',
  *check(profile) {
    const table = tableFor(profile.tables);
    if (!table || !isReadable(profile, 'nodedef', 'editor')) return;
    for (const { editorId, spec, owner, at, fix } of checkedRanges(profile)) {
      if (!spec.nls || unitNumber(spec.uom) !== INDEX_UNIT || rangesByPrefix(profile).get(spec.nls)!.length > 1)
        continue;
      if (spec.subset !== undefined && parseSubset(spec.subset).fault) continue;
      const intervals = wholeValuesOf(spec);
      const [value, ...others] = (namedValuesByPrefix(table).get(spec.nls) ?? []).filter(
        (each) => !allowsValue(spec, each),
      );
      const [run] = intervals;
      if (value === undefined || others.length > 0 || !run || intervals.length > 1) continue;
      const bound = value === run[0] - 1 ? 'min' : value === run[1] + 1 ? 'max' : undefined;
      if (!bound) continue;

      const changes =
        spec.subset === undefined ? { [bound]: `${value}` } : { subset: formatSubset(merge([run, [value, value]])) };
      yield {
        ...at(spec.subset === undefined ? bound : 'subset'),
        message: `Value ${value} is named “${table.byKey.get(valueKey(spec.nls, value))!.value}” but lies just outside ${editorId}, so programs cannot choose it.`,
        fixes: [owner.kind === 'range' && withJudgement(fix(`Allow ${value}`, changes))],
      };
    }
  },
};

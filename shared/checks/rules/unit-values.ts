import { builtInValueNames, isListUnit } from '../../catalog/unit-values';
import { findUnit } from '../../catalog/units';
import { INDEX_UNIT, NAMEABLE_UNITS, namedValuesOf, valueKey, valueName } from '../../editors/range-values';
import { formatSubset, intervalsOf } from '../../editors/subset';
import { changeEveryTable } from '../../edits/apply';
import { changeRange } from '../../edits/edit-ranges';
import { tableFor } from '../../nls/nls-table';
import type { Profile } from '../../profile/model';
import type { Rule } from '../findings/problem';
import { checkedRanges, firstRangeIn, type CheckedRange } from '../findings/sites';

export const unitValues: Rule = {
  id: 'unit-values',
  severity: 'warning',
  *check(profile) {
    const table = tableFor(profile.tables);
    for (const range of checkedRanges(profile)) {
      const { editorId, spec, owner } = range;
      const unit = findUnit(spec.uom);
      if (!spec.nls || !unit || !isListUnit(unit.id) || NAMEABLE_UNITS.includes(unit.id)) continue;
      const added = namedValuesOf(table, spec).filter((value) => builtInValueNames(unit.id)[value] === undefined);
      if (added.length === 0) continue;
      const hasIndex = owner.kind === 'range' && firstRangeIn(owner.editor, INDEX_UNIT) !== undefined;
      yield {
        ...range.at('nls'),
        message: `${editorId} adds names for ${formatSubset(intervalsOf(added))} to unit ${unit.id} (${unit.name}), a fixed list. Users will see bare numbers for them.`,
        fixes: [
          !hasIndex && {
            title: 'Make it an index (unit 25)',
            needsJudgement: true,
            uncovers: true,
            change: () => toIndex(profile, range),
          },
        ],
      };
    }
  },
};

/** The unit's own names become entries, so that every value reads as before. */
function toIndex(profile: Profile, { owner, spec }: CheckedRange): Profile {
  return changeEveryTable(changeRange(profile, owner, { uom: `${INDEX_UNIT}` }), (table) =>
    namedValuesOf(table, spec).map((value) => ({
      set: valueKey(spec.nls!, value),
      value: valueName(table, spec, value) ?? '',
    })),
  );
}

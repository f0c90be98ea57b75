import { unitNumber } from '../../catalog/units';
import { OPEN_BOUNDS } from '../../editors/encoded-id';
import { parseDecimal } from '../../editors/numbers';
import { isListRange, namedValuesOf } from '../../editors/range-values';
import { formatSubset, intervalsOf } from '../../editors/subset';
import { lacksBounds, naturalBounds } from '../../editors/unbounded';
import { tableFor } from '../../nls/nls-table';
import { RANGE_ATTRIBUTES } from '../../profile/model';
import { boundsInContent } from '../findings/misplaced-values';
import type { Fix, Rule } from '../findings/problem';
import { checkedRanges, withJudgement, type CheckedRange } from '../findings/sites';
import { isMisspelled } from '../findings/structure';

export const rangeUnbounded: Rule = {
  id: 'range-unbounded',
  severity: 'warning',
  *check(profile) {
    for (const range of checkedRanges(profile)) {
      const { editorId, spec, owner, at, fix } = range;
      if (!lacksBounds(spec) || isMisspelled(profile, owner.element, 'subset', 'min', 'max')) continue;
      if (owner.kind === 'range' && boundsInContent(owner)) continue;

      const { min, max } = spec;
      const named = isListRange(spec) ? formatSubset(intervalsOf(namedValuesOf(tableFor(profile.tables), spec))) : '';
      const lacks =
        min === undefined && max === undefined
          ? 'no subset and no min and max'
          : `no ${min === undefined ? 'min' : 'max'}`;
      yield {
        ...at('uom'),
        message: `A range of ${editorId} has ${lacks}, so its values cannot be used in programs.`,
        fixes: [
          named !== '' && fix(`Allow ${named}`, { subset: named, min: undefined, max: undefined }),
          naturalFix(range) ?? openFix(range),
        ].map((each) => each && (mayStateBounds(range) ? withJudgement(each) : each)),
      };
    }
  },
};

/** The author may have given the bounds in a form that we do not know, as in `<range uom="51" to="50"/>`. */
function mayStateBounds({ owner }: CheckedRange): boolean {
  if (owner.kind !== 'range') return false;
  const { element, editor } = owner;
  const hasOthers = element.attributes.some(({ name }) => !(RANGE_ATTRIBUTES as readonly string[]).includes(name));
  const hasContent = owner.file.text.slice(element.contentStart, element.contentEnd).trim() !== '';
  const editorHasMore = editor.element.attributes.length > 1 || editor.element.children.length > editor.ranges.length;
  return hasOthers || hasContent || editorHasMore;
}

function naturalFix({ spec, fix }: CheckedRange): Fix | undefined {
  const natural = naturalBounds(unitNumber(spec.uom));
  if (!natural) return undefined;
  const min = spec.min ?? natural.min;
  const max = spec.max ?? natural.max;
  // A bound of the author's that lies outside, or leaves no room, shows that the unit is used in another way.
  if (Number(min) < Number(natural.min) || Number(max) > Number(natural.max) || Number(min) >= Number(max))
    return undefined;
  return fix(`Allow ${min} to ${max}`, { min, max });
}

/** Only the author knows the real bounds, so this is never done for them. */
function openFix({ spec, fix }: CheckedRange): Fix | undefined {
  const { min, max } = spec;
  const fits = Math.abs(parseDecimal(min ?? max) ?? 0) <= Number(OPEN_BOUNDS.max);
  if (isListRange(spec) || !fits) return undefined;
  return withJudgement(fix('Allow any number', { min: min ?? OPEN_BOUNDS.min, max: max ?? OPEN_BOUNDS.max }));
}

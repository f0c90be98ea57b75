import { encodeEditor } from '../../editors/encoded-id';
import { parseDecimal } from '../../editors/numbers';
import { NO_BOUNDS } from '../../editors/range-changes';
import { valueKey, wholeValuesOf } from '../../editors/range-values';
import { formatSubset, intervalsOf, merge } from '../../editors/subset';
import { changeEveryTable } from '../../edits/apply';
import { tableFor } from '../../nls/nls-table';
import type { RangeSpec } from '../../profile/model';
import { listOf } from '../../text/words';
import type { Rule } from '../findings/problem';
import { deleting, withJudgement } from '../findings/sites';
import { unreachableNames } from '../findings/unreachable-names';

const MAX_LISTED = 6;

export const nameUnreachable: Rule = {
  id: 'name-unreachable',
  severity: 'warning',
  *check(profile) {
    for (const [prefix, { range, values }] of unreachableNames(profile)) {
      const { editorId, spec, owner, at, fix } = range;
      const keys = values.map((value) => valueKey(prefix, value));
      const names = listOf(
        keys.map((key) => `“${tableFor(profile.tables)!.byKey.get(key)!.value}”`),
        3,
      );
      const runs = intervalsOf(values);
      const listed = formatSubset(runs.slice(0, MAX_LISTED)) + (runs.length > MAX_LISTED ? '…' : '');
      const changes = widened(spec, values);
      const canWiden = owner.kind === 'range' || encodeEditor([{ ...spec, ...changes }], editorId).ok;
      const isBelow = values[0]! < (parseDecimal(spec.min) ?? -Infinity);
      yield {
        ...at(spec.subset !== undefined ? 'subset' : isBelow ? 'min' : 'max'),
        message:
          values.length === 1
            ? `Value ${listed} is named ${names} but lies outside ${editorId}, so programs cannot choose it.`
            : `Values ${listed} are named ${names} but lie outside ${editorId}, so programs cannot choose them.`,
        fixes: [
          canWiden && withJudgement(fix(`Allow ${listed}`, changes)),
          deleting({
            title: values.length === 1 ? 'Remove the name' : 'Remove the names',
            change: () => changeEveryTable(profile, () => keys.map((key) => ({ remove: key }))),
          }),
        ],
      };
    }
  },
};

/** Bounds stay bounds, unless that would let in values without names, or the range has only one. */
function widened(spec: RangeSpec, values: readonly number[]): RangeSpec {
  const own = wholeValuesOf(spec);
  const all = merge([...own, ...intervalsOf(values)]);
  if (spec.subset !== undefined) return { subset: formatSubset(all) };
  if (own.length > 0 && all.length > 1) return { subset: formatSubset(all), ...NO_BOUNDS };
  const [lowest, highest] = [values[0]!, values.at(-1)!];
  return {
    ...(lowest < (parseDecimal(spec.min) ?? -Infinity) && { min: `${lowest}` }),
    ...(highest > (parseDecimal(spec.max) ?? Infinity) && { max: `${highest}` }),
  };
}

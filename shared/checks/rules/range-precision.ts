import { decimalsOf, MAX_PRECISION, parseDecimal, parsePrecision } from '../../editors/numbers';
import { asBounds } from '../../editors/range-changes';
import { isListRange } from '../../editors/range-values';
import { parseSubset } from '../../editors/subset';
import { plural } from '../../text/words';
import type { Rule } from '../findings/problem';
import { checkedRanges, deleting } from '../findings/sites';
import { isMisspelled } from '../findings/structure';

export const rangePrecision: Rule = {
  id: 'range-precision',
  severity: 'warning',
  *check(profile) {
    for (const { editorId, spec, owner, at, fix } of checkedRanges(profile)) {
      const prec = parsePrecision(spec.prec ?? '0');
      if (prec === undefined || isMisspelled(profile, owner.element, 'prec')) continue;

      if (spec.subset !== undefined) {
        if (prec === 0) continue;
        const { intervals, fault } = parseSubset(spec.subset);
        const isQuantity = !fault && intervals.length === 1 && !isListRange(spec);
        const dropPrec = deleting(fix('Remove prec', { prec: undefined }));
        yield {
          ...at('prec'),
          message: `${editorId} has ${plural(prec, 'decimal')} and a subset, which holds only whole numbers. Users cannot choose a value with decimals.`,
          fixes: isQuantity ? [fix('Use min and max', asBounds(spec)), dropPrec] : [dropPrec],
        };
        continue;
      }
      const decimals = (name: 'step' | 'min' | 'max'): number =>
        parseDecimal(spec[name]) === undefined ? 0 : decimalsOf(spec[name]!);
      const [finest] = [...(['step', 'min', 'max'] as const)].sort((a, b) => decimals(b) - decimals(a));
      const needed = decimals(finest!);
      if (needed <= prec) continue;
      yield {
        ...at(finest!),
        message: `The ${finest} of ${editorId}, ${spec[finest!]}, is finer than its ${plural(prec, 'decimal')} (prec), so users cannot choose such values.`,
        fixes: [needed <= MAX_PRECISION && fix(`Set prec to ${needed}`, { prec: `${needed}` })],
      };
    }
  },
};

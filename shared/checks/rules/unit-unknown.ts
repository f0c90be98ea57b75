import { findUnit, unitNumber, UNITS } from '../../catalog/units';
import type { Rule } from '../findings/problem';
import { checkedRanges } from '../findings/sites';

export const unitUnknown: Rule = {
  id: 'unit-unknown',
  severity: 'warning',
  check: (profile) =>
    checkedRanges(profile)
      .filter(({ spec }) => unitNumber(spec.uom) !== undefined && !findUnit(spec.uom))
      .map(({ editorId, spec, at }) => ({
        ...at('uom'),
        message: `${editorId} has unit ${spec.uom}, but the known units end at ${UNITS.at(-1)!.id}. Clients may not show its values.`,
      })),
};

import { BUILT_IN_STATUSES } from '../../catalog/built-in-labels';
import { findUnit, unitNumber } from '../../catalog/units';
import { resolveEditor } from '../../editors/resolve-editor';
import { measuredRange } from '../../editors/suggested-ranges';
import { nameOf } from '../../labels/labels';
import { tableFor } from '../../nls/nls-table';
import type { Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';

const UNITLESS = [0, 56];

export const unitVague: Rule = {
  id: 'unit-vague',
  severity: 'warning',
  *check(profile) {
    const table = tableFor(profile.tables);
    for (const status of profile.nodeDefs.flatMap((node) => node.statuses)) {
      const unit = findUnit(measuredRange(status.id)?.uom);
      // A level in percent is as good as a bare number.
      if (!unit || unit.symbol === '%') continue;
      const { ranges } = resolveEditor(profile, status.editor);
      if (ranges.length === 0 || !ranges.every(({ uom }) => UNITLESS.includes(unitNumber(uom) ?? -1))) continue;
      // Authors also borrow these ids for other things, and then the label says so.
      const [name, quantity] = [nameOf(table, status), BUILT_IN_STATUSES[status.id]?.split(' ').at(-1)];
      if (!quantity || !name.toLowerCase().includes(quantity.toLowerCase())) continue;
      yield {
        ...atAttribute(status, 'editor'),
        message: `${name} is a measurement, but ${status.editor} has no real unit, so programs show it as a bare number. Unit ${unit.id} (${unit.name}) may suit; after a change of unit, users must save their programs again.`,
      };
    }
  },
};

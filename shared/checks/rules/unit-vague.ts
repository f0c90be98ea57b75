import { BUILT_IN_STATUSES } from '../../catalog/built-in-labels';
import { findUnit, unitNumber, type Unit } from '../../catalog/units';
import { resolveEditor } from '../../editors/resolve-editor';
import { measuredRange } from '../../editors/suggested-ranges';
import { nameOf } from '../../labels/labels';
import { tableFor } from '../../nls/nls-table';
import { byMarkup } from '../../profile/by-markup';
import type { NodeDef, Profile, Status } from '../../profile/model';
import type { Finding, Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';

const UNITLESS = [0, 56];

export const unitVague: Rule = {
  id: 'unit-vague',
  severity: 'warning',
  *check(profile) {
    for (const node of profile.nodeDefs) {
      if (measurementEditors(node).some((id) => isUnitless(profile, id))) yield* vagueIn(profile, node);
    }
  },
};

/** A level in percent is as good as a bare number. */
function unitFor({ id }: Status): Unit | undefined {
  const unit = findUnit(measuredRange(id)?.uom);
  return unit?.symbol === '%' ? undefined : unit;
}

const measurementEditors = byMarkup((node) => node.statuses.filter(unitFor).map(({ editor }) => editor));

function isUnitless(profile: Profile, editorId: string): boolean {
  const { ranges } = resolveEditor(profile, editorId);
  return ranges.length > 0 && ranges.every(({ uom }) => UNITLESS.includes(unitNumber(uom) ?? -1));
}

function* vagueIn(profile: Profile, node: NodeDef): Generator<Finding> {
  const table = tableFor(profile.tables);
  for (const status of node.statuses) {
    const unit = unitFor(status);
    if (!unit || !isUnitless(profile, status.editor)) continue;
    // Authors also borrow these ids for other things, and then the label says so.
    const [name, quantity] = [nameOf(table, status), BUILT_IN_STATUSES[status.id]?.split(' ').at(-1)];
    if (!quantity || !name.toLowerCase().includes(quantity.toLowerCase())) continue;
    yield {
      ...atAttribute(status, 'editor'),
      message: `${name} is a measurement, but ${status.editor} has no real unit, so programs show it as a bare number. Unit ${unit.id} (${unit.name}) may suit; after a change of unit, users must save their programs again.`,
    };
  }
}

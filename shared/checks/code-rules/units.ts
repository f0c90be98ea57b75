import { unique } from '../../basics/collections';
import { findUnit, unitNumber } from '../../catalog/units';
import { summarizeRanges } from '../../editors/format-value';
import { parseDecimal } from '../../editors/numbers';
import { allowsValue, isListRange, TEXT_UNIT } from '../../editors/range-values';
import type { Said } from '../../plugin/facts';
import type { RangeSpec } from '../../profile/model';
import type { Cause } from './code-finding';
import { placeOf, rangesOf, statusesOf, titleOf, usesByPlace, type Fault, type Pairing, type Plugin } from './pairings';
import { eachDriver, oncePerId, setsOf } from './statuses';

const unitText = (uom: string | undefined): string =>
  uom ? `${uom} (${findUnit(uom)?.name ?? 'unknown'})` : 'no unit';

const inUnit = (ranges: readonly RangeSpec[], uom: number): RangeSpec[] =>
  ranges.filter((range) => unitNumber(range.uom) === uom);

function mismatch(
  plugin: Plugin,
  pairing: Pairing,
  id: string,
  said: Said<number>,
  cause: Partial<Cause>,
): Fault | undefined {
  const statuses = pairing.isWhole ? statusesOf(pairing, id) : [];
  const all = statuses.map((status) => rangesOf(plugin, status));
  const [[status], [ranges]] = [statuses, all];
  if (!status || !ranges || all.some((each) => !each || inUnit(each, said.value).length > 0)) return undefined;
  const { nodeClass } = pairing;
  const has = unique(ranges.map(({ uom }) => unitText(uom))).join(' or ');
  const seen = ranges.every((range) => isListRange(range) || range.nls)
    ? 'a bare value in place of its name'
    : 'the wrong unit';
  const sets = cause.driver ? setsOf(nodeClass).filter((each) => each.id.value === id) : [];
  const isReplaced =
    sets.length > 0 && sets.every(({ uom }) => uom === 'unknown' || (uom && inUnit(ranges, uom.value).length > 0));
  const message = `${nodeClass.name} reports ${titleOf(plugin, status)} in unit ${unitText(String(said.value))}, but its editor has ${has}. Users see ${seen}${isReplaced ? ' until it is first set' : ', and conditions on it never match'}.`;
  return {
    at: said,
    item: status,
    field: 'editor',
    id,
    message,
    cause: { nodeClass, node: status.node, said, ...cause },
  };
}

const eachUnit = usesByPlace(
  (nodeClass) => setsOf(nodeClass).filter(({ uom }) => typeof uom === 'object'),
  ({ id }) => placeOf(id),
);

export function unitMismatch(plugin: Plugin): Fault[] {
  const listed = eachDriver(
    plugin,
    ({ driver }, pairing) => driver.uom && mismatch(plugin, pairing, driver.id.value, driver.uom, { driver }),
  );
  const set = eachUnit(plugin, (report, pairing) =>
    mismatch(plugin, pairing, report.id.value, report.uom as Said<number>, { report }),
  );
  return oncePerId([...listed, ...set]);
}

const eachValue = usesByPlace(
  (nodeClass) => setsOf(nodeClass).flatMap((report) => report.values.map((said) => ({ report, said }))),
  ({ report, said }) => placeOf(report.id) + placeOf(said),
);

export const valueOutside = (plugin: Plugin): Fault[] =>
  oncePerId(
    eachValue(plugin, ({ report, said }, pairing) => {
      const value = typeof said.value === 'number' ? said.value : parseDecimal(said.value);
      const statuses = pairing.isWhole ? statusesOf(pairing, report.id.value) : [];
      // A unit stays as the last call left it, so a call that names none may be in any.
      const all = statuses.map((status) => {
        const ranges = rangesOf(plugin, status, 'values') ?? [];
        return typeof report.uom === 'object' ? inUnit(ranges, report.uom.value) : ranges;
      });
      const [status] = statuses;
      if (value === undefined || !status || report.uom === 'unknown') return undefined;
      const allows = (range: RangeSpec): boolean => unitNumber(range.uom) === TEXT_UNIT || allowsValue(range, value);
      if (all.some((ranges) => ranges.length === 0 || ranges.some(allows))) return undefined;
      const { nodeClass } = pairing;
      const message = `${nodeClass.name} sets ${titleOf(plugin, status)} to ${value}, which its editor lacks (${summarizeRanges(undefined, all[0]!)}), so users cannot pick that value in a program.`;
      return {
        at: said,
        item: status,
        field: 'editor',
        id: status.id,
        message,
        cause: { nodeClass, node: status.node, said, report },
      };
    }),
  );

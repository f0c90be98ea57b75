import { unitNumber } from '../../catalog/units';
import { summarizeRanges } from '../../editors/format-value';
import { parseDecimal, parsePrecision } from '../../editors/numbers';
import { allowsValue, isListRange, TEXT_UNIT } from '../../editors/range-values';
import type { NodeClass, Report, Said } from '../../plugin/facts';
import type { RangeSpec, Status } from '../../profile/model';
import { plural } from '../../text/words';
import { placeOf, rangesOf, statusesOf, titleOf, usesByPlace, type Fault, type Pairing, type Plugin } from './pairings';
import { alsoInStatuses, mergeFaults, oncePerLiteral } from './repeats';
import { oncePerId, setsOf } from './statuses';
import { inUnit } from './units';

/** A unit stays as the last call left it, so a call that names none may be in any of the ranges. */
function reportedRanges(plugin: Plugin, status: Status, { uom }: Report): readonly RangeSpec[] {
  const ranges = rangesOf(plugin, status, 'values') ?? [];
  return typeof uom === 'object' ? inUnit(ranges, uom.value) : ranges;
}

const valueFault = (
  nodeClass: NodeClass,
  status: Status,
  report: Report,
  said: Said<number | string>,
  message: string,
): Fault => ({
  at: said,
  item: status,
  field: 'editor',
  id: status.id,
  message,
  cause: { nodeClass, node: status.node, said, report },
});

const eachValue = usesByPlace(
  (nodeClass) => setsOf(nodeClass).flatMap((report) => report.values.map((said) => ({ report, said }))),
  ({ report, said }) => placeOf(report.id) + placeOf(said),
);

export const valueOutside = (plugin: Plugin): Fault[] => oncePerLiteral(plugin, valuesOutside(plugin));

const valuesOutside = (plugin: Plugin): Fault[] =>
  oncePerId(
    eachValue(plugin, ({ report, said }, pairing) => {
      const value = typeof said.value === 'number' ? said.value : parseDecimal(said.value);
      const statuses = pairing.isWhole ? statusesOf(pairing, report.id.value) : [];
      const all = statuses.map((status) => reportedRanges(plugin, status, report));
      const [status] = statuses;
      if (value === undefined || !status || report.uom === 'unknown') return undefined;
      const allows = (range: RangeSpec): boolean => unitNumber(range.uom) === TEXT_UNIT || allowsValue(range, value);
      if (all.some((ranges) => ranges.length === 0 || ranges.some(allows))) return undefined;
      const { nodeClass } = pairing;
      const message = `${nodeClass.name} sets ${titleOf(plugin, status)} to ${value}, which its editor lacks (${summarizeRanges(undefined, all[0]!)}), so users cannot pick that value in a program.`;
      return valueFault(nodeClass, status, report, said, message);
    }),
  );

/** An index that is formatted as `5.0` is still 5, and text has no decimals. */
const isMeasure = (range: RangeSpec): boolean => !isListRange(range) && unitNumber(range.uom) !== TEXT_UNIT;

const eachRounding = usesByPlace(
  (nodeClass) => setsOf(nodeClass).filter(({ decimals }) => decimals),
  ({ id, decimals }) => placeOf(id) + placeOf(decimals!),
);

function tooManyDecimals(plugin: Plugin, report: Report, pairing: Pairing): Fault | undefined {
  const said = report.decimals!;
  const statuses = pairing.isWhole ? statusesOf(pairing, report.id.value) : [];
  const all = statuses.map((status) => reportedRanges(plugin, status, report));
  const [status] = statuses;
  if (!status || all.some((ranges) => !ranges.some(isMeasure))) return undefined;
  // A literal that the editor lacks is `code-value-outside`'s.
  const isLacked = ({ value }: Said<number | string>): boolean =>
    !all.flat().some((range) => allowsValue(range, Number(value)));
  const most = Math.max(...all.flat().map(({ prec }) => parsePrecision(prec) ?? 0));
  if (said.value <= most || report.values.some(isLacked)) return undefined;
  const { nodeClass } = pairing;
  const message = `${nodeClass.name} reports ${titleOf(plugin, status)} with ${plural(said.value, 'decimal')}, but its editor has ${most || 'none'}, so users see values that they cannot enter in a program.`;
  return valueFault(nodeClass, status, report, said, message);
}

/** The editor is the cause, so all the statuses that use it share one fault. */
export const decimalsExtra = (plugin: Plugin): Fault[] =>
  mergeFaults(
    eachRounding(plugin, (report, pairing) => tooManyDecimals(plugin, report, pairing)),
    ({ item }) => (item as Status).editor,
    (first, all) => alsoInStatuses(plugin, first, all),
  );

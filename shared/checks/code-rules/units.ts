import { unique } from '../../basics/collections';
import { findMeasure } from '../../catalog/conversions';
import { findUnit, unitNumber } from '../../catalog/units';
import { isListRange } from '../../editors/range-values';
import type { Said } from '../../plugin/facts';
import { keyOfSpot } from '../../plugin/said';
import type { RangeSpec, Status } from '../../profile/model';
import type { Cause } from './code-finding';
import { placeOf, rangesOf, statusesOf, titleOf, usesByPlace, type Fault, type Pairing, type Plugin } from './pairings';
import { alsoInNodes, mergeFaults, oncePerLiteral, titlesOf } from './repeats';
import { eachDriver, oncePerId, setsOf } from './statuses';

const unitText = (uom: string | undefined): string =>
  uom ? `${uom} (${findUnit(uom)?.name ?? 'unknown'})` : 'no unit';

export const inUnit = (ranges: readonly RangeSpec[], uom: number): RangeSpec[] =>
  ranges.filter((range) => unitNumber(range.uom) === uom);

/** The unit is only a driver's first: every call that sets it gives another, which may be right. */
function isOverridden({ nodeClass, driver }: Cause, ranges: readonly RangeSpec[]): boolean {
  const sets = driver ? setsOf(nodeClass).filter(({ id }) => id.value === driver.id.value) : [];
  return sets.length > 0 && sets.every(({ uom }) => uom === 'unknown' || (uom && inUnit(ranges, uom.value).length > 0));
}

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
  const isReplaced = isOverridden({ nodeClass, ...cause }, ranges);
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

/** A row of a table is right if it is right for one of the statuses that draw on it. */
const eachTableUnit = usesByPlace(
  ({ drivers, tableUnits }) =>
    [
      ...(drivers.mayShrink ? [] : drivers.entries).map((driver) => ({
        id: driver.id.value,
        units: driver.tableUnits,
        cause: { driver },
      })),
      ...tableUnits.map((each) => ({ ...each, cause: {} })),
    ].flatMap(({ id, units: all = [], cause }) => all.map((said) => ({ id, said, all, cause }))),
  ({ id, said, all }) => `${keyOfSpot(said.literal!)} ${all.length === 1 ? id : ''}`,
);

const tableMismatches = (plugin: Plugin): Fault[] =>
  eachTableUnit(plugin, ({ id, said, all, cause }, pairing) => {
    // From a table of one quantity's units, any may be picked. From a mixed one, most rows are for other statuses.
    const quantities = unique(all.map(({ value }) => findMeasure(String(value))?.quantity));
    const isChoice = quantities.length === 1 && quantities[0] !== undefined;
    const noneFits = (): boolean => all.every((each) => mismatch(plugin, pairing, id, each, cause));
    return isChoice || (said === all[0] && noneFits()) ? mismatch(plugin, pairing, id, said, cause) : undefined;
  });

/** The starting units of one list that every `setDriver` overrides are one fault. */
const oncePerStart = (plugin: Plugin, faults: readonly Fault[]): Fault[] =>
  mergeFaults(
    faults,
    ({ cause: { nodeClass } }) => keyOfSpot(nodeClass.drivers.written ?? nodeClass),
    (first, all) => {
      if (all.every(({ id }) => id === first.id)) return alsoInNodes(first, all);
      const units = unique(all.map(({ cause }) => unitText(String(cause.said!.value))));
      return `${first.cause.nodeClass.name} starts ${titlesOf(plugin, all)} in unit ${units.join(' or ')}, which their editors lack. Users see the wrong unit until each is first set.`;
    },
  );

export function unitMismatch(plugin: Plugin): Fault[] {
  const listed = eachDriver(
    plugin,
    ({ driver }, pairing) => driver.uom && mismatch(plugin, pairing, driver.id.value, driver.uom, { driver }),
  );
  const set = eachUnit(plugin, (report, pairing) =>
    mismatch(plugin, pairing, report.id.value, report.uom as Said<number>, { report }),
  );
  const faults = oncePerId([...listed, ...set, ...tableMismatches(plugin)]);
  const isStart = ({ item, cause }: Fault): boolean => isOverridden(cause, rangesOf(plugin, item as Status)!);
  return [
    ...oncePerLiteral(plugin, oncePerStart(plugin, faults.filter(isStart))),
    ...oncePerLiteral(
      plugin,
      faults.filter((fault) => !isStart(fault)),
    ),
  ];
}

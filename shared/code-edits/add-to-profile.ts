import { unique } from '../basics/collections';
import { builtInValueNames } from '../catalog/unit-values';
import { encodeEditor } from '../editors/encoded-id';
import { suggestedRange } from '../editors/suggested-ranges';
import { addCommand, addNodeDef, addParameter, addStatus, encoded } from '../edits/add-items';
import { removeItem } from '../edits/arrange-items';
import type { Handler, NodeClass, ParameterRead } from '../plugin/facts';
import { current, editorUsersIn, findItem } from '../profile/items';
import type { Command, NodeDef, Profile, RangeSpec } from '../profile/model';
import { unitsOf } from './follow-profile';
import { mentionsIn } from './mentions';

const INDEX_UNIT = 25;
const SPANS: Record<number, RangeSpec> = {
  22: { min: '0', max: '100' },
  51: { min: '0', max: '100' },
  100: { min: '0', max: '255' },
};

/** The units that a class is known to give a status. */
export const unitsInCode = (nodeClass: NodeClass, id: string): number[] =>
  unique(
    mentionsIn(nodeClass).flatMap((each) => (each.id === id && typeof each.uom === 'object' ? each.uom.value : [])),
  );

/** The editor that the profile already uses for such a value, or else an encoded one that holds what the code sets. */
export function fittingEditor(profile: Profile, nodeClass: NodeClass, id: string, uom: number | undefined): string {
  if (uom === undefined) return encoded(suggestedRange(id));
  // The same GV3 means something else on each node, and so do an index's names.
  const isStandard = uom !== INDEX_UNIT && !/^(GV\d+|ST|)$/.test(id);
  const users = isStandard ? profile.nodeDefs.flatMap(editorUsersIn) : [];
  const twin = users.find((user) => user.id === id && unitsOf(profile, user).includes(uom));
  if (twin) return twin.editor;

  const values = nodeClass.reports
    .flatMap((report) => (report.kind === 'set' && report.id.value === id ? report.values : []))
    .map(({ value }) => Number(value))
    .filter(Number.isFinite);
  const named = Object.keys(builtInValueNames(uom) ?? {}).map(Number);
  const listed = [...named, ...(uom === INDEX_UNIT ? [0, 1] : [])];
  const span = (all: number[]): RangeSpec => ({ min: `${Math.min(...all)}`, max: `${Math.max(...all)}` });
  const suggested = suggestedRange(id);
  const usual = suggested.uom === `${uom}` && !suggested.subset ? suggested : SPANS[uom];
  const bounds = listed.length > 0 ? listed : usual && [Number(usual.min), Number(usual.max)];
  const prec = usual?.prec ?? (values.every(Number.isInteger) ? '0' : '2');
  const range = encodeEditor([{ uom: `${uom}`, prec, ...(bounds && span([...bounds, ...values])) }]);
  return range.ok ? range.id : `_${uom}_0`;
}

export function statusFromCode(profile: Profile, nodeClass: NodeClass, node: NodeDef, id: string): Profile {
  return addStatus(profile, node, id, fittingEditor(profile, nodeClass, id, unitsInCode(nodeClass, id)[0])).profile;
}

/** An accepted command, with the parameters that its handler reads. */
export function commandFromCode(given: Profile, nodeClass: NodeClass, node: NodeDef, handler: Handler): Profile {
  const { profile, address } = addCommand(given, node, 'accepts', handler.id.value);
  const command = findItem(profile, address) as Command;
  const [setter] = command.parameters;
  const readsOnlyNamed = handler.reads.length > 0 && handler.reads.every(({ id }) => id !== '');
  return handler.reads.reduce(
    (edited, read) =>
      canAddParameter(current(edited, command), read) ? parameterFromCode(edited, nodeClass, command, read) : edited,
    setter && readsOnlyNamed ? removeItem(profile, setter) : profile,
  );
}

export const canAddParameter = ({ parameters }: Command, { id, uom }: ParameterRead): boolean =>
  (id === '' || uom !== undefined) && !parameters.some((each) => each.id === id);

export const parameterFromCode = (
  profile: Profile,
  nodeClass: NodeClass,
  command: Command,
  { id, uom }: ParameterRead,
): Profile => addParameter(profile, command, id, fittingEditor(profile, nodeClass, id, uom)).profile;

export function nodeDefFromCode(given: Profile, nodeClass: NodeClass, id: string): Profile {
  const added = addNodeDef(given, id);
  const node = findItem(added.profile, added.address) as NodeDef;
  const { drivers, handlers, reports } = nodeClass;
  let { profile } = added;
  for (const status of unique(drivers.entries.map((each) => each.id.value)))
    profile = statusFromCode(profile, nodeClass, node, status);
  for (const handler of new Map(handlers.entries.map((each) => [each.id.value, each])).values())
    profile = commandFromCode(profile, nodeClass, node, handler);
  for (const event of unique(reports.flatMap((each) => (each.kind === 'event' ? each.id.value : []))))
    profile = addCommand(profile, node, 'sends', event).profile;
  return profile;
}

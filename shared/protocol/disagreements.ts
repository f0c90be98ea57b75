import { findUnit, unitNumber } from '../catalog/units';
import { summarizeRanges, type Value } from '../editors/format-value';
import { parseDecimal } from '../editors/numbers';
import { allowsValue, TEXT_UNIT } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import type { EditorUser, Profile } from '../profile/model';
import type { NodeMessage } from './nodes';

/** Where something that a node server or a controller said disagrees with a profile. */
export function disagreements(profile: Profile, message: NodeMessage): string[] {
  const node = profile.nodeDefs.findLast(({ id }) => id === message.nodeDefId);
  if (!node) return [`The profile has no node definition ${message.nodeDefId}.`];
  if (message.kind === 'node') return [];
  if (message.kind === 'status') {
    const status = node.statuses.find(({ id }) => id === message.id);
    return status
      ? valueFaults(profile, status, message.value, message.isPlaceholder)
      : [`${node.id} declares no status ${message.id}.`];
  }
  const command = node[message.list].find(({ id }) => id === message.id);
  if (!command) return [`${node.id} has no command ${message.id} in <${message.list}>.`];
  // Conditions ignore a sent command's parameters, so profiles rarely declare them.
  if (message.list === 'sends' && command.parameters.length === 0) return [];
  const describe = (id: string): string => (id === '' ? 'unnamed parameter' : `parameter ${id}`);
  return [
    ...message.values.flatMap(([id, value]) => {
      const parameter = command.parameters.find((each) => each.id === id);
      return parameter ? valueFaults(profile, parameter, value) : `${command.id} has no ${describe(id)}.`;
    }),
    ...command.parameters
      .filter(({ id, optional }) => !optional && !message.values.some(([given]) => given === id))
      .map(({ id }) => `${command.id} lacks its ${describe(id)}.`),
  ];
}

function valueFaults(profile: Profile, { editor }: EditorUser, { value, uom }: Value, isPlaceholder = false): string[] {
  const { ranges } = resolveEditor(profile, editor);
  if (ranges.length === 0) return [`The editor ${editor} is not defined.`];
  const range = ranges.find((each) => uom === undefined || unitNumber(each.uom) === unitNumber(uom));
  if (!range) {
    const name = findUnit(uom)?.name ?? 'unknown';
    return [`Unit ${uom} (${name}) is not in ${editor}, which has ${ranges.map((each) => each.uom).join(', ')}.`];
  }
  if (isPlaceholder) return [];
  const number = parseDecimal(value);
  if (unitNumber(range.uom) === TEXT_UNIT || (number !== undefined && allowsValue(range, number))) return [];
  return [`${value} is outside ${editor} (${summarizeRanges(undefined, [range])}).`];
}

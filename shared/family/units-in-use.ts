import { unique } from '../basics/collections';
import { findMeasure, type Measure } from '../catalog/conversions';
import { resolveEditor } from '../editors/resolve-editor';
import { editorUsersIn } from '../profile/items';
import type { NodeDef, Profile } from '../profile/model';

/** The unit of an editor, if it can be converted. An editor with several units already serves everybody. */
export function measureOf(profile: Profile, editor: string): Measure | undefined {
  const measures = resolveEditor(profile, editor).ranges.flatMap(({ uom }) => findMeasure(uom) ?? []);
  return measures.length === 1 ? measures[0] : undefined;
}

export const measuresIn = (profile: Profile, node: NodeDef): Measure[] =>
  unique(editorUsersIn(node).flatMap(({ editor }) => measureOf(profile, editor) ?? []));

/** The unit in which a node definition would show what another shows in `from`. */
export function measureFor(profile: Profile, node: NodeDef, from: Measure): Measure {
  const own = measuresIn(profile, node);
  const uses = (uom: string): number =>
    editorUsersIn(node).filter(({ editor }) => measureOf(profile, editor)?.uom === uom).length;
  // One value that was left in °F does not make a variant in °C one in °F.
  if (from.counterpart === from.uom || (own.includes(from) && uses(from.uom) >= uses(from.counterpart))) return from;
  // Rain in inches does not turn into kilometers because the lightning is that far away.
  const isComparable = ({ quantity, factor, uom, counterpart }: Measure): boolean =>
    quantity === from.quantity && counterpart !== uom && Math.abs(Math.log10(factor / from.factor)) < 1.6;
  return own.find(({ uom }) => uom === from.counterpart) ?? own.find(isComparable) ?? from;
}

const tagOf = ({ spellings }: Measure): string =>
  spellings[0]!
    .replace('³', '3')
    .replace(/[^a-z\d]/gi, '')
    .toUpperCase();

/** An id for the same thing in another unit: `tempC` from `tempF`, and `WIND_KMH` from `WIND`. */
export function idInUnit(id: string, from: Measure, to: Measure): string {
  const [old, fresh] = [tagOf(from), tagOf(to)];
  const swapped = id
    .replace(new RegExp(`(?<=^|_)${old}(?=_|$)|(?<=[a-z\\d])${old}$`), fresh)
    .replace(new RegExp(`(?<=_)${old.toLowerCase()}(?=_|$)`), fresh.toLowerCase());
  return swapped !== id ? swapped : `${id}${/_|^[^a-z]*$/.test(id) ? '_' : ''}${fresh}`;
}

/** A label with one unit's name in place of another's: "Target (°C)" from "Target (°F)". */
export function respell(text: string, from: Measure, to: Measure): string {
  const letters = [from, to].map(({ spellings }) => spellings[0]!.replace('°', ''));
  const pairs = from.spellings.map((old, index) => [old, to.spellings[index] ?? to.spellings[0]!] as const);
  if (from.quantity === 'temperature') pairs.push([letters[0]!, letters[1]!]);
  return pairs.reduce((result, [old, fresh]) => {
    // "in" and "m" are units only in brackets, and a lone F also at the end.
    const isWord = /^(in|mi|[a-z])$/i.test(old);
    const pattern = !isWord
      ? new RegExp(`${old.startsWith('°') ? '' : '(?<![\\p{L}/{])'}${old}(?![\\p{L}/³}])`, 'giu')
      : new RegExp(`(?<=[([])${old}(?=[)\\]])${/[A-Z]/.test(old) ? `|(?<=[ a-z])${old}$` : ''}`, 'g');
    return result.replace(pattern, fresh);
  }, text);
}

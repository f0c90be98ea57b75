import { unique } from '../basics/collections';
import { findMeasure, type Measure } from '../catalog/conversions';
import { parseDecimal } from '../editors/numbers';
import { resolveEditor } from '../editors/resolve-editor';
import { nameOf } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { editorUsersIn } from '../profile/items';
import type { EditorUser, NodeDef, Profile } from '../profile/model';
import { toWords } from '../text/words';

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
  if (own.includes(from) || from.counterpart === from.uom) return from;
  // Rain in inches does not turn into kilometers because the lightning is that far away.
  const isComparable = ({ quantity, factor, uom, counterpart }: Measure): boolean =>
    quantity === from.quantity && counterpart !== uom && Math.abs(Math.log10(factor / from.factor)) < 1.6;
  return own.find(({ uom }) => uom === from.counterpart) ?? own.find(isComparable) ?? from;
}

const DIFFERENCE = /\b(offset|delta|diff|dead ?band|hysteresis|swing|calib|correction|increment|toleran|spread)/i;

/** A guess at whether a temperature is a difference, such as an offset, from its words and from how small it is. */
export function looksLikeDifference(profile: Profile, user: EditorUser): boolean {
  const measure = measureOf(profile, user.editor);
  if (measure?.quantity !== 'temperature') return false;
  const named = user.kind === 'parameter' && user.id === '' ? user.command : user;
  const words = [nameOf(tableFor(profile.tables), named), named.id, user.editor].map(toWords).join(' ');
  const range = resolveEditor(profile, user.editor).ranges.find(({ uom }) => findMeasure(uom))!;
  const [min = -Infinity, max = Infinity] = [range.min, range.max].map(parseDecimal);
  return (
    DIFFERENCE.test(words) || (Math.max(-min, max) * measure.factor <= 12 && (min === -max || measure.uom !== '4'))
  );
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

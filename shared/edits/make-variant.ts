import { groupBy } from '../basics/collections';
import { findMeasure } from '../catalog/conversions';
import type { Conversion } from '../family/convert-range';
import { guessDifference } from '../family/differences';
import { idInUnit, measureOf, measuresIn, respell } from '../family/units-in-use';
import { labelsIn, resolveLabel, type Label } from '../labels/labels';
import type { NlsTable } from '../nls/nls-table';
import { current, editorUsersIn, findItem } from '../profile/items';
import type { EditorUser, NodeDef, Profile } from '../profile/model';
import { freeId } from './add-items';
import { requireReadable, type Placed } from './apply';
import { duplicateItem } from './arrange-items';
import { convertEditor, respellLabels } from './convert-editor';
import { requireUsableId, setEditors } from './rename';
import { setLabel } from './set-label';

/** The statuses and parameters that share an editor, and what becomes of it. */
export interface EditorConversion extends Conversion {
  readonly editor: string;
  readonly users: readonly EditorUser[];
}

export interface Variant {
  readonly id: string;
  readonly name: string;
  readonly language: string;
  readonly conversions: readonly EditorConversion[];
}

/** Every editor of a node definition that can be converted: all to metric units, or all to US ones. */
export function suggestConversions(profile: Profile, node: NodeDef): EditorConversion[] {
  const isDifference = (user: EditorUser): boolean => guessDifference(profile, user).isDifference;
  const measures = measuresIn(profile, node);
  const main = measures.find(({ uom }) => uom === '4' || uom === '17') ?? measures[0];
  return [...groupBy(editorUsersIn(node), (user) => `${isDifference(user)} ${user.editor}`).values()].flatMap(
    (users) => {
      const { editor } = users[0]!;
      const from = measureOf(profile, editor);
      if (!from) return [];
      const to = from.isMetric === main?.isMetric ? findMeasure(from.counterpart)! : from;
      return { editor, users, from, to, isDifference: isDifference(users[0]!) };
    },
  );
}

/** A variant is called after its unit of temperature, or else after the first unit that changes. */
export function suggestNames(
  profile: Profile,
  table: NlsTable | undefined,
  node: NodeDef,
  conversions: readonly Conversion[],
): Pick<Variant, 'id' | 'name'> {
  const changing = conversions.filter(({ from, to }) => from !== to);
  const main = changing.find(({ from }) => from.quantity === 'temperature') ?? changing[0];
  const old = resolveLabel(table, { item: node, aspect: 'name' })?.text ?? '';
  if (!main) return { id: freeId(node.id, profile.nodeDefs), name: old };
  const name = respell(old, main.from, main.to);
  return {
    id: freeId(idInUnit(node.id, main.from, main.to), profile.nodeDefs),
    name: old && name === old ? `${old} (${main.to.spellings[0]})` : name,
  };
}

/**
 * Copies a node definition into other units. The copy shares the original's NLS scope, so that their labels stay in
 * step, unless one of its labels has to read differently.
 */
export function makeVariant(given: Profile, target: NodeDef, { id, name, language, conversions }: Variant): Placed {
  requireReadable(given, 'the variant could clash with what is in it');
  requireUsableId('nodeDef', id, given.nodeDefs);
  const node = current(given, target);
  const { profile: copied, address } = duplicateItem(given, node, { id });
  const copy = findItem(copied, address) as NodeDef;

  let profile = copied;
  const editors: [EditorUser, string][] = [];
  const labels: [Label, Conversion][] = [];
  for (const conversion of conversions.filter(({ from, to }) => from !== to)) {
    let editor: string;
    [profile, editor] = convertEditor(profile, conversion.editor, conversion);
    for (const original of conversion.users) {
      const user = findItem(copied, address + original.address.slice(node.address.length)) as EditorUser;
      editors.push([user, editor]);
      for (const label of labelsIn(user.kind === 'parameter' ? user.command : user)) labels.push([label, conversion]);
    }
    labels.push([{ item: copy, aspect: 'name' }, conversion]);
  }
  profile = respellLabels(setEditors(profile, editors), labels);
  return { profile: name ? setLabel(profile, language, { item: copy, aspect: 'name' }, name) : profile, address };
}

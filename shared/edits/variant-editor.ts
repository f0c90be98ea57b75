// Which editor a variant gets for a status or parameter of another. What the author has already chosen for the variant
// comes first: if they paired 45–90 °F with 5–35 °C, that pair holds, although a conversion would give 7–32.5 °C.

import { findMeasure, type Measure } from '../catalog/conversions';
import { resolveEditor } from '../editors/resolve-editor';
import type { Conversion } from '../family/convert-range';
import { guessDifference, isDifferencePair } from '../family/differences';
import { commonest, counterpartIn } from '../family/family-table';
import { measureFor, measureOf } from '../family/units-in-use';
import { editorUsersIn } from '../profile/items';
import type { EditorUser, NodeDef, Profile } from '../profile/model';
import { convertEditor, meaningOf } from './convert-editor';

/** A conversion whose `isDifference` is only a guess. */
export interface DifferenceQuestion {
  readonly user: EditorUser;
  readonly editor: string;
  readonly conversion: Conversion;
}

export interface FamilyOptions {
  /** The variants that should agree: those in one unit share an editor. */
  readonly members?: readonly NodeDef[];
  /** Whether the value is a difference. Without it, the guess holds. */
  readonly decide?: (question: DifferenceQuestion) => boolean;
}

/** An editor that is in the profile already, or one that has yet to be converted. */
export interface EditorChoice {
  readonly editor: string;
  readonly conversion?: Conversion;
}

/** The editor that `target` should use where `user` uses `editor`. */
export function chooseEditor(
  profile: Profile,
  user: EditorUser,
  editor: string,
  target: NodeDef,
  { members = [target], decide }: FamilyOptions = {},
): EditorChoice {
  const from = measureOf(profile, editor);
  const to = from && unitFor(profile, user, from, target);
  if (!from || !to || from === to) return { editor };

  const otherRanges = (id: string): string =>
    meaningOf(
      resolveEditor(profile, id).ranges.flatMap((range) =>
        findMeasure(range.uom) ? [] : { ...range, nls: undefined },
      ),
    );
  const editorIn = (node: NodeDef, source: EditorUser): string | undefined => {
    const id = counterpartIn(node, source)?.editor;
    return id !== undefined && measureOf(profile, id) === to && otherRanges(id) === otherRanges(editor)
      ? id
      : undefined;
  };

  const inRow = editor === user.editor ? members.flatMap((member) => editorIn(member, user) ?? []) : [];
  if (inRow.length > 0) {
    const meaning = (id: string): string => meaningOf(resolveEditor(profile, id).ranges);
    const usual = commonest(inRow, meaning);
    const own = editorIn(target, user);
    return { editor: own !== undefined && meaning(own) === meaning(usual) ? own : usual };
  }

  const guess = guessDifference(profile, user, editor, [target, ...members]);
  const guessed = { from, to, isDifference: guess.isDifference };
  const isDifference = guess.isSure || !decide ? guess.isDifference : decide({ user, editor, conversion: guessed });
  for (const sharer of editorUsersIn(user.node).filter((each) => each.editor === editor)) {
    const paired = editorIn(target, sharer);
    if (paired === undefined) continue;
    const isPairDifference = isDifferencePair(profile, editor, paired) ?? guessDifference(profile, sharer).isDifference;
    if (isPairDifference === isDifference) return { editor: paired };
  }
  return { editor, conversion: { from, to, isDifference } };
}

/** The profile with the chosen editor in it, and that editor's id. */
export const withEditor = (profile: Profile, { editor, conversion }: EditorChoice): [Profile, editor: string] =>
  conversion ? convertEditor(profile, editor, conversion) : [profile, editor];

/** The unit that the author gave this very value in `target`, or else the one that `target` uses for such values. */
function unitFor(profile: Profile, user: EditorUser, from: Measure, target: NodeDef): Measure {
  const own = measureOf(profile, counterpartIn(target, user)?.editor ?? '');
  const isChosen = own?.quantity === from.quantity && measureOf(profile, user.editor) === from;
  return isChosen ? own : measureFor(profile, target, from);
}

import { groupBy, memoize } from '../basics/collections';
import type { NodeClass, PluginFacts, Said } from '../plugin/facts';
import { nodeDefsOf } from '../plugin/match-classes';
import type { NodeDef, Profile } from '../profile/model';
import { codeChange, keyOfSpot, type CodeChange, type CodeEdit, type KnownCode } from './code-change';
import { atItsUse, newSpelling } from './follow-profile';
import { mentionsIn, type Mention } from './mentions';

const placeOf = (said: Said<string | number>): string =>
  keyOfSpot(typeof said.value === 'number' ? said : (said.literal ?? said));

const mentionsByPlace = memoize(({ classes }: PluginFacts) =>
  groupBy(
    classes
      .flatMap(mentionsIn)
      .flatMap((mention) => [
        { mention, place: placeOf(mention.said) },
        ...(typeof mention.uom === 'object' ? [{ mention, place: placeOf(mention.uom) }] : []),
      ]),
    ({ place }) => place,
  ),
);

/** Another id, key or unit, wherever one class has the wrong one. */
export interface Correction {
  readonly nodeClass: NodeClass;
  /** A number is a unit. */
  readonly wrong: string | number;
  readonly value: string;
  /** Whether a mention is of the item at fault. */
  concerns(mention: Mention): boolean;
  /** Whether the new value is right for a node definition that relies on a place. */
  suits(node: NodeDef, mention: Mention): boolean;
}

function placesOf({ classes }: PluginFacts, { nodeClass, wrong, concerns }: Correction): Said<string | number>[] {
  // Facts that a search has extended hold a copy of each class.
  const own = classes.find((each) => keyOfSpot(each) === keyOfSpot(nodeClass)) ?? nodeClass;
  return mentionsIn(own)
    .filter(concerns)
    .flatMap(({ said, uom }): Said<string | number>[] =>
      typeof wrong === 'string' ? [said] : typeof uom === 'object' ? [atItsUse(uom)] : [],
    )
    .filter(({ value }) => value === wrong);
}

/** Makes all of the corrections, or none: each must suit every node definition that relies on its literal. */
export function correctLiterals(
  code: KnownCode,
  profile: Profile,
  corrections: readonly Correction[],
): CodeChange | undefined {
  const edits = new Map<string, CodeEdit>();
  for (const correction of corrections) {
    for (const said of placesOf(code.facts, correction)) {
      const isSafe = mentionsByPlace(code.facts)
        .get(placeOf(said))
        ?.every(
          ({ mention }) =>
            !mention.nodeClass.hasUnknownId &&
            nodeDefsOf(profile, mention.nodeClass).every((node) => correction.suits(node, mention)),
        );
      const text = isSafe ? newSpelling(code, said, correction.value) : undefined;
      if (text === undefined) return undefined;
      edits.set(keyOfSpot(said.literal!), { ...said.literal!, text });
    }
  }
  return edits.size > 0 ? codeChange(code, [...edits.values()]) : undefined;
}

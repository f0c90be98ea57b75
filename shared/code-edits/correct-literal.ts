import { groupBy, memoize } from '../basics/collections';
import type { PluginFacts, Said } from '../plugin/facts';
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

/** Another id, key or unit in one place of the code. */
export interface Correction {
  readonly wrong: Said<string | number>;
  readonly value: string;
  /** Whether the new value is right for a node definition that relies on the place. */
  suits(node: NodeDef, mention: Mention): boolean;
}

/** Makes all of the corrections, or none: each must suit every node definition that relies on its literal. */
export function correctLiterals(
  code: KnownCode,
  profile: Profile,
  corrections: readonly Correction[],
): CodeChange | undefined {
  const edits = new Map<string, CodeEdit>();
  for (const { wrong, value, suits } of corrections) {
    const said = typeof wrong.value === 'number' ? atItsUse(wrong as Said<number>) : wrong;
    const isSafe = mentionsByPlace(code.facts)
      .get(placeOf(said))
      ?.every(
        ({ mention }) =>
          !mention.nodeClass.hasUnknownId &&
          nodeDefsOf(profile, mention.nodeClass).every((node) => suits(node, mention)),
      );
    const text = isSafe ? newSpelling(code, said, value) : undefined;
    if (text === undefined) return undefined;
    edits.set(keyOfSpot(said.literal!), { ...said.literal!, text });
  }
  return edits.size > 0 ? codeChange(code, [...edits.values()]) : undefined;
}

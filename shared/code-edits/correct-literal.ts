import { groupBy, memoize } from '../basics/collections';
import type { PluginFacts, Said } from '../plugin/facts';
import { nodeDefsOf } from '../plugin/match-classes';
import type { NodeDef, Profile } from '../profile/model';
import { codeChange, keyOfSpot, type CodeChange, type KnownCode } from './code-change';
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

/** Another id, key or unit in one place of the code, if that suits every node definition that relies on it. */
export function correctLiteral(
  code: KnownCode,
  profile: Profile,
  wrong: Said<string | number>,
  value: string,
  suits: (node: NodeDef, mention: Mention) => boolean,
): CodeChange | undefined {
  const said = typeof wrong.value === 'number' ? atItsUse(wrong as Said<number>) : wrong;
  const isSafe = mentionsByPlace(code.facts)
    .get(placeOf(said))
    ?.every(
      ({ mention }) =>
        !mention.nodeClass.hasUnknownId && nodeDefsOf(profile, mention.nodeClass).every((node) => suits(node, mention)),
    );
  const text = isSafe ? newSpelling(code, said, value) : undefined;
  return text === undefined ? undefined : codeChange(code, [{ ...said.literal!, text }]);
}

// Whether two profiles are versions of one plugin. A profile carries no plugin id, so its node definitions have to
// tell. Ids alone cannot: many plugins have a `controller` or a `switch`.

import { resolveLabel } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { commandsOf } from '../profile/items';
import type { NodeDef, Profile } from '../profile/model';

/** With fewer statuses and commands than this, as with ST, QUERY and DISCOVER, strangers often agree. */
const TELLING_PARTS = 6;

const labelOf = (profile: Profile, node: NodeDef): string | undefined =>
  resolveLabel(tableFor(profile.tables), { item: node, aspect: 'name' })?.text;

const partIds = (node: NodeDef): string[] => [...node.statuses, ...commandsOf(node)].map(({ id }) => id);

/**
 * True if most node definitions of the smaller profile are in the other too. `byIdAlone` is for a caller with other
 * grounds to think so, to whom a new label is no sign of a stranger.
 */
export function isSamePlugin(one: Profile, other: Profile, { byIdAlone = false } = {}): boolean {
  const fewest = Math.min(one.nodeDefs.length, other.nodeDefs.length);
  const othersById = new Map(other.nodeDefs.map((node) => [node.id, node]));
  const shared = one.nodeDefs.filter((node) => {
    const twin = othersById.get(node.id);
    if (!twin || byIdAlone) return twin !== undefined;
    const parts = partIds(node);
    const hasSameParts = parts.join() === partIds(twin).join();
    const label = labelOf(one, node);
    if (label !== labelOf(other, twin)) return hasSameParts && parts.length >= TELLING_PARTS;
    return label !== undefined || hasSameParts;
  });
  // A plugin that writes its node definitions as it runs has none to compare.
  return fewest === 0 ? byIdAlone : shared.length * 2 > fewest;
}

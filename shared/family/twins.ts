import { sameItems } from '../basics/collections';
import { byMarkup } from '../profile/by-markup';
import { commandsOf } from '../profile/items';
import type { NodeDef } from '../profile/model';
import { detach } from '../text/text-edit';

/** What is compared of a node definition. */
interface Shape {
  readonly id: string;
  readonly scope: string | undefined;
  /** Each status and command, with the editors that it uses. */
  readonly parts: ReadonlyMap<string, string>;
}

const shapeOf = byMarkup((node): Shape => {
  const parts = [
    ...node.statuses.map(({ id, editor }) => [`status ${id}`, editor] as const),
    ...commandsOf(node).map(
      ({ list, id, parameters }) => [`${list} ${id}`, parameters.map(({ editor }) => editor).join(' ')] as const,
    ),
  ];
  return {
    id: detach(node.id.toLowerCase()),
    scope: node.nls && detach(node.nls),
    parts: new Map(parts.map(([key, editors]) => [detach(key), detach(editors)])),
  };
});

/** The share of their parts that twins have in common, and the same for two whose ids or scope say that they are kin. */
const [ALIKE, ALIKE_AS_KIN] = [0.8, 0.6];

/** How many letters one id adds to the other or changes at its end, if that is all that tells them apart. */
function endingBetween(a: string, b: string): number {
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  if (shorter.length < 3) return Infinity;
  if (longer.startsWith(shorter)) return longer.length - shorter.length;
  return longer.length - shorter.length <= 1 && longer.startsWith(shorter.slice(0, -1)) ? 1 : Infinity;
}

function areTwins(a: Shape, b: Shape): boolean {
  const [fewer, more] = [Math.min(a.parts.size, b.parts.size), Math.max(a.parts.size, b.parts.size)];
  if (fewer === 0 || fewer < ALIKE_AS_KIN * more) return false;
  const ending = endingBetween(a.id, b.id);
  const shareScope = a.scope !== undefined && a.scope === b.scope;
  // Most pairs are strangers, and are given up at their first few differences.
  let spare = a.parts.size - (shareScope || ending < Infinity ? ALIKE_AS_KIN : ALIKE) * more + 1e-9;
  let [common, withEditors, agreeing] = [0, 0, 0];
  for (const key of a.parts.keys()) {
    const theirs = b.parts.get(key);
    if (theirs === undefined) spare--;
    if (spare < 0) return false;
    if (theirs === undefined) continue;
    const editors = a.parts.get(key);
    common++;
    if (editors || theirs) withEditors++;
    if (editors && editors === theirs) agreeing++;
  }
  const share = common / (fewer + more - common);
  if (share < ALIKE_AS_KIN) return false;
  if (shareScope || ending <= 2 || (ending < Infinity && agreeing > 0)) return common >= 2 || share === 1;
  // ST, GV1 and QUERY are everywhere, so between strangers the editors must agree too.
  return share >= ALIKE && common >= 4 && agreeing >= withEditors * 0.6;
}

let last = { shapes: [] as Shape[], twins: new Map<Shape, Shape[]>(), groups: [] as number[][] };

/** The positions of the definitions that twins join into groups. Only one that was edited is compared again. */
export function twinGroups(nodes: readonly NodeDef[]): readonly (readonly number[])[] {
  const shapes = nodes.map(shapeOf);
  if (sameItems(shapes, last.shapes)) return last.groups;

  const positions = new Map(shapes.map((shape, position) => [shape, position]));
  const twins = new Map<Shape, Shape[]>();
  for (const shape of shapes) {
    const known = last.twins.get(shape)?.filter((twin) => positions.has(twin));
    if (known) twins.set(shape, known);
  }
  for (const shape of shapes.filter((each) => !twins.has(each))) {
    const found = [...twins.keys()].filter((other) => areTwins(shape, other));
    for (const other of found) twins.get(other)!.push(shape);
    twins.set(shape, found);
  }

  const groups: number[][] = [];
  const grouped = new Set<Shape>();
  for (const shape of shapes) {
    if (grouped.has(shape)) continue;
    const group = new Set([shape]);
    for (const member of group) for (const twin of twins.get(member)!) group.add(twin);
    for (const member of group) grouped.add(member);
    if (group.size > 1) groups.push([...group].map((member) => positions.get(member)!).sort((a, b) => a - b));
  }
  last = { shapes, twins, groups };
  return groups;
}

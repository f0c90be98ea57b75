import { addTo, groupBy, memoize } from '../basics/collections';
import { nodesByName } from '../profile/by-markup';
import { itemsIn } from '../profile/items';
import type { NodeDef, NodeItem } from '../profile/model';
import { aspectsOf, lookupKeys, type Label } from './labels';

const KEY = /^(?:PGM-)?(NDN?|ST|GEN|CMD|CMDPN?)-(.*)-(?:NAME|ICON|FMT)$/s;

/** Ids may hold hyphens, but no real one holds this many. */
const MAX_HYPHENS = 16;

// An index of every key would be built anew for each keystroke in the XML. These are far smaller, and a key's own
// parts say where in them to look.

/** The keys that name an item without a scope, less their endings. Both kinds of `PGM-` key go by the name's. */
function namesOf(item: NodeItem): string[] {
  const { id } = item;
  if (item.kind === 'nodeDef') return item.nls ? [`ND-${id}`, `NDN-${item.nls}`] : [`ND-${id}`];
  if (item.kind !== 'parameter') return [`${item.kind === 'status' ? 'ST' : 'CMD'}-${id}`];
  return [`CMDP-${id}`, `CMDP-${item.editor}-${id}`, ...(item.nls ? [`GEN-${item.nls}`] : [])];
}

const nodesNaming = nodesByName((node) => node.contents.flatMap(namesOf));
export const nodesByScope = memoize((nodeDefs: readonly NodeDef[]) => groupBy(nodeDefs, ({ nls }) => nls));
const itemsById = memoize((nodes: readonly NodeDef[]) => groupBy(nodes.flatMap(itemsIn), ({ id }) => id));

const itemsByName = memoize((node: NodeDef) => {
  const items = new Map<string, NodeItem[]>();
  for (const item of node.contents) for (const name of namesOf(item)) addTo(items, name, item);
  return items;
});

function* candidatesFor(nodeDefs: readonly NodeDef[], family: string, middle: string): Generator<NodeItem> {
  const name = `${family}-${middle}`;
  const naming = nodesNaming(nodeDefs).get(name) ?? [];
  if (family.startsWith('ND')) return yield* naming;
  for (const node of naming) yield* itemsByName(node).get(name)!;
  const hyphens: number[] = [];
  for (let at = -1; (at = middle.indexOf('-', at + 1)) >= 0 && hyphens.length < MAX_HYPHENS;) hyphens.push(at);
  for (const at of hyphens) {
    const nodes = nodesByScope(nodeDefs).get(middle.slice(0, at));
    // An editor's id may stand between the scope and the item's id.
    for (const last of nodes ? hyphens : []) yield* itemsById(nodes!).get(middle.slice(last + 1)) ?? [];
  }
}

/** May give a label twice. A caller that stops early spares the reading of the other node definitions. */
export function* eachLabelTrying(nodeDefs: readonly NodeDef[], key: string): Generator<Label> {
  const [, family, middle] = KEY.exec(key) ?? [];
  for (const item of middle === undefined ? [] : candidatesFor(nodeDefs, family!, middle)) {
    for (const aspect of aspectsOf(item)) if (lookupKeys({ item, aspect }).includes(key)) yield { item, aspect };
  }
}

const answersFor = memoize((): Map<string, Label[]> => new Map());

/** The labels that try a key, whether or not it exists or wins. */
export function labelsTrying(nodeDefs: readonly NodeDef[], key: string): readonly Label[] {
  const answers = answersFor(nodeDefs);
  if (!answers.has(key)) {
    const byItem = new Map(Array.from(eachLabelTrying(nodeDefs, key), (label) => [label.item, label]));
    answers.set(key, [...byItem.values()]);
  }
  return answers.get(key)!;
}

export const isLookedUp = (nodeDefs: readonly NodeDef[], key: string): boolean =>
  !eachLabelTrying(nodeDefs, key).next().done;

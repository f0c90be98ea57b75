import { addTo, groupBy, memoize } from '../basics/collections';
import { itemsIn } from '../profile/items';
import type { NodeDef, NodeItem } from '../profile/model';
import { aspectsOf, lookupKeys, type Label } from './labels';

const KEY = /^(NDN?|ST|GEN|CMD|CMDPN?|PGM-ST|PGM-CMD)-(.*)-(?:NAME|ICON|FMT)$/s;

/** Ids may hold hyphens, but no real one holds this many. */
const MAX_HYPHENS = 16;

// An index of every key would be built anew for each keystroke in the XML. These are far smaller, and a key's own
// parts say where in them to look.
const indexOf = memoize((nodeDefs: readonly NodeDef[]) => {
  const [byScope, byName] = [new Map<string, NodeDef[]>(), new Map<string, NodeItem[]>()];
  for (const node of nodeDefs) {
    if (node.nls) addTo(byScope, node.nls, node);
    for (const item of itemsIn(node)) {
      addTo(byName, item.id, item);
      if ('nls' in item && item.nls && item.nls !== item.id) addTo(byName, item.nls, item);
    }
  }
  return { byScope, byName, answers: new Map<string, Label[]>() };
});

const itemsById = memoize((nodes: readonly NodeDef[]) => groupBy(nodes.flatMap(itemsIn), ({ id }) => id));

const byEditorAndId = memoize((nodeDefs: readonly NodeDef[]) =>
  groupBy(
    nodeDefs.flatMap(itemsIn).filter((item) => item.kind === 'parameter'),
    ({ editor, id }) => `${editor}-${id}`,
  ),
);

/** The labels that try a key, whether or not it exists or wins. */
export function labelsTrying(nodeDefs: readonly NodeDef[], key: string): readonly Label[] {
  const { byScope, byName, answers } = indexOf(nodeDefs);
  const known = answers.get(key);
  if (known) return known;

  const [, family, middle] = KEY.exec(key) ?? [];
  if (middle === undefined) return [];
  const candidates = new Set(byName.get(middle));
  const hyphens: number[] = [];
  for (let at = -1; (at = middle.indexOf('-', at + 1)) >= 0 && hyphens.length < MAX_HYPHENS;) hyphens.push(at);
  for (const at of hyphens) {
    const nodes = byScope.get(middle.slice(0, at));
    // An editor's id may stand between the scope and the item's id.
    for (const last of nodes ? hyphens : []) {
      for (const item of itemsById(nodes!).get(middle.slice(last + 1)) ?? []) candidates.add(item);
    }
  }
  if (family === 'CMDP') for (const item of byEditorAndId(nodeDefs).get(middle) ?? []) candidates.add(item);
  const labels: Label[] = [];
  for (const item of candidates) {
    for (const aspect of aspectsOf(item)) if (lookupKeys({ item, aspect }).includes(key)) labels.push({ item, aspect });
  }
  answers.set(key, labels);
  return labels;
}

export const isLookedUp = (nodeDefs: readonly NodeDef[], key: string): boolean =>
  labelsTrying(nodeDefs, key).length > 0;

import { addTo, memoize, unique } from '../basics/collections';
import { originalOf } from '../xml/moved-element';
import type { NodeDef, NodeItem } from './model';

// A keystroke in the XML makes every node definition of its file anew, because their offsets move. Their insides are
// read only on demand. So a search over all of them stays cheap if it asks here, and opens only those that matter.

/** Remembers a fact of a node definition until its own markup is edited. The fact must hold no item and no offset. */
export function byMarkup<Fact>(compute: (node: NodeDef) => Fact): (node: NodeDef) => Fact {
  const facts = new WeakMap<object, Fact>();
  return (node) => {
    const key = originalOf(node.element);
    let fact = facts.get(key);
    if (fact === undefined) facts.set(key, (fact = compute(node)));
    return fact;
  };
}

/** A search for items by a test that looks at nothing outside their node definition. */
export function itemsWhere<T extends NodeItem>(test: (item: NodeItem) => item is T): (nodes: readonly NodeDef[]) => T[];
export function itemsWhere(test: (item: NodeItem) => boolean): (nodes: readonly NodeDef[]) => NodeItem[];
export function itemsWhere(test: (item: NodeItem) => boolean): (nodes: readonly NodeDef[]) => NodeItem[] {
  const hasAny = byMarkup((node) => node.contents.some(test));
  return (nodes) => nodes.filter(hasAny).flatMap((node) => node.contents.filter(test));
}

/** An index of node definitions by names that are found in their markup. */
export function nodesByName(
  namesIn: (node: NodeDef) => Iterable<string>,
): (nodes: readonly NodeDef[]) => ReadonlyMap<string, readonly NodeDef[]> {
  const namesOf = byMarkup((node) => unique(namesIn(node)));
  return memoize((nodes: readonly NodeDef[]) => {
    const index = new Map<string, NodeDef[]>();
    for (const node of nodes) for (const name of namesOf(node)) addTo(index, name, node);
    return index;
  });
}

import { firstWhere, memoize } from '../basics/collections';
import type { Command, Editor, EditorUser, Item, NodeDef, NodeItem, Profile } from './model';

export const commandsOf = (node: NodeDef): Command[] => [...node.accepts, ...node.sends];

export const nodeOf = (item: NodeItem): NodeDef => (item.kind === 'nodeDef' ? item : item.node);

/** The node definition or editor that an item is, or is in. */
export const definitionOf = (item: Item): NodeDef | Editor =>
  item.kind === 'range' ? item.editor : item.kind === 'editor' ? item : nodeOf(item);

export const idsOf = memoize(
  (items: readonly { id: string }[]): ReadonlySet<string> => new Set(items.map(({ id }) => id)),
);

export function childrenOf(item: Item): readonly Item[] {
  if (item.kind === 'nodeDef') return [...item.statuses, ...commandsOf(item)];
  if (item.kind === 'command') return item.parameters;
  return item.kind === 'editor' ? item.ranges : [];
}

export function holderOf(item: Item): Item | undefined {
  if (item.kind === 'parameter') return item.command;
  if (item.kind === 'range') return item.editor;
  return 'node' in item ? item.node : undefined;
}

/** An item and everything inside it. */
export function itemsIn(item: NodeItem): readonly NodeItem[] {
  if (item.kind === 'nodeDef') return item.contents;
  return item.kind === 'command' ? [item, ...item.parameters] : [item];
}

export const editorUsersIn = (node: NodeDef): EditorUser[] =>
  itemsIn(node).filter((item) => item.kind === 'status' || item.kind === 'parameter');

/** The list that an item can be reordered in. Definitions stay within their file. */
export function siblingsOf(profile: Profile, item: Item): readonly Item[] {
  switch (item.kind) {
    case 'nodeDef':
      return profile.nodeDefs.filter((node) => node.file === item.file);
    case 'editor':
      return profile.editors.filter((editor) => editor.file === item.file);
    case 'status':
      return item.node.statuses;
    case 'command':
      return item.node[item.list];
    case 'parameter':
      return item.command.parameters;
    case 'range':
      return item.editor.ranges;
  }
}

export function findItem(profile: Profile, address: string): Item | undefined {
  const mark = address.lastIndexOf('#');
  const xml = profile.xmlFiles.find(({ file }) => file.path === address.slice(0, mark));
  const index = parseInt(address.slice(mark + 1), 10);
  let item: Item | undefined = xml?.nodeDefs[index] ?? xml?.editors[index];
  for (const [, list, position] of address.slice(mark).matchAll(/\/(\w+)\/(\d+)/g)) {
    item = (item as Record<string, readonly Item[] | undefined> | undefined)?.[list!]?.[Number(position)];
  }
  return item?.address === address ? item : undefined;
}

/** The item that stands in `item`'s position in another version of the profile. */
export function current<T extends Item>(profile: Profile, item: T): T {
  const found = findItem(profile, item.address);
  if (found?.kind !== item.kind) throw new Error(`No ${item.kind} at ${item.address}`);
  return found as T;
}

/** The address of the sibling at position `index`. */
export const siblingAddress = (item: Item, index: number): string => item.address.replace(/\d+$/, String(index));

/** The innermost item whose text holds an offset. */
export function itemAt(profile: Profile, path: string, offset: number): Item | undefined {
  const xml = profile.xmlFiles.find(({ file }) => file.path === path);
  const within = (items: readonly Item[]): Item | undefined => {
    const item = items[firstWhere(items, ({ element }) => offset < element.end)];
    return item && item.element.start <= offset ? (listsIn(item).map(within).find(Boolean) ?? item) : undefined;
  };
  return xml && within(xml.kind === 'editor' ? xml.editors : xml.nodeDefs);
}

/** Each is in the order of the text. */
const listsIn = (item: Item): (readonly Item[])[] =>
  item.kind === 'nodeDef' ? [item.statuses, item.accepts, item.sends] : [childrenOf(item)];

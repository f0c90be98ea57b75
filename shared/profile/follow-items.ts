import { groupBy, memoize } from '../basics/collections';
import { originalOf } from '../xml/moved-element';
import { childrenOf, findItem, holderOf } from './items';
import type { Item, Profile } from './model';

// An address is a position, so it means another item once something is inserted above. These find an item again.

const idOf = (item: Item): string => (item.kind === 'range' ? (item.spec.uom ?? '') : item.id);
const listOf = (item: Item): string => (item.kind === 'command' ? item.list : item.kind);
const nameOf = (item: Item): string => `${listOf(item)} ${idOf(item)}`;
export const markupOf = ({ file, element }: Item): string => file.text.slice(element.start, element.end);
const definitionsOf = (profile: Profile): Item[] => [...profile.nodeDefs, ...profile.editors];

/** Names an item by its id and those of its holders, which outlasts any change of position. */
export type ItemPath = readonly string[];

export function pathOfItem(item: Item): ItemPath {
  const holder = holderOf(item);
  return [...(holder ? pathOfItem(holder) : []), nameOf(item)];
}

/** Of items with one id, the one at `address` goes first. */
export function itemByPath(profile: Profile, path: ItemPath, address = ''): Item | undefined {
  const there = findItem(profile, address);
  if (there && pathOfItem(there).join('\n') === path.join('\n')) return there;
  let found: Item | undefined;
  for (const name of path) {
    found = (found ? childrenOf(found) : definitionsOf(profile)).find((item) => nameOf(item) === name);
    if (!found) break;
  }
  return found;
}

/**
 * Gives, for an address in `before`, that item's address in `after`, or undefined if it is gone. A changed id is taken
 * for a rename where the rest is alike, or where `isOwnEdit` and nothing else could be meant.
 */
export function followItems(
  before: Profile,
  after: Profile,
  isOwnEdit: boolean,
): (address: string) => string | undefined {
  const pairsIn = memoize((holder: Item | Profile): Map<Item, Item> => {
    if ('files' in holder) return pairUp(definitionsOf(before), definitionsOf(after), isOwnEdit);
    const successor = follow(holder);
    return pairUp(childrenOf(holder), successor ? childrenOf(successor) : [], isOwnEdit);
  });
  const follow = (item: Item): Item | undefined =>
    after.files.includes(item.file) ? item : pairsIn(holderOf(item) ?? before).get(item);
  return (address) => {
    const item = findItem(before, address);
    return item && follow(item)?.address;
  };
}

function pairUp(before: readonly Item[], after: readonly Item[], isOwnEdit: boolean): Map<Item, Item> {
  const pairs = new Map<Item, Item>();
  const taken = new Set<Item>();
  const unedited = new Map(after.map((item) => [originalOf(item.element), item]));
  for (const old of before) {
    const now = unedited.get(originalOf(old.element));
    if (!now) continue;
    pairs.set(old, now);
    taken.add(now);
  }
  const unpaired = (): [Item[], Item[]] => [
    before.filter((item) => !pairs.has(item)),
    after.filter((item) => !taken.has(item)),
  ];
  const [oldByName, newByName] = unpaired().map((items) => groupBy(items, nameOf));
  function pair(olds: readonly Item[], candidates: readonly Item[], fits: (old: Item, now: Item) => boolean): void {
    for (const old of olds) {
      const now = pairs.has(old) ? undefined : candidates.find((each) => !taken.has(each) && fits(old, each));
      if (!now) continue;
      pairs.set(old, now);
      taken.add(now);
    }
  }
  for (const [name, olds] of oldByName!) {
    const namesakes = newByName!.get(name) ?? [];
    if (olds.length * namesakes.length > MAX_COMPARISONS) continue;
    if (olds.length + namesakes.length > 2) pair(olds, namesakes, (old, now) => markupOf(old) === markupOf(now));
    pair(olds, namesakes, () => true);
  }

  const [gone, added] = unpaired();
  const isPlain = isOwnEdit && gone.length === added.length;
  if (isPlain) gone.forEach((old, at) => pair([old], [added[at]!], (_, now) => old.address === now.address));
  if (gone.length * added.length <= MAX_COMPARISONS)
    pair(gone, added, (old, now) => listOf(old) === listOf(now) && areAlike(old, now));
  return pairs;
}

/** Keeps a file of thousands of repeats or renames from costing their square. */
const MAX_COMPARISONS = 10_000;

const traitsOf = (item: Item): string[] => [
  ...item.element.attributes.flatMap(({ name, value }) => (name === 'id' ? [] : `${name}=${value}`)),
  ...childrenOf(item).map(markupOf),
];

/** A status or command has too little in it to tell a rename from a replacement, and a wrong guess edits the wrong one. */
function areAlike(old: Item, now: Item): boolean {
  if (holderOf(old)) return false;
  const [traits, others] = [new Set(traitsOf(old)), traitsOf(now)];
  return 2 * others.filter((trait) => traits.has(trait)).length > Math.max(traits.size, others.length);
}

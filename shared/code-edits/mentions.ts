import { memoize, unique } from '../basics/collections';
import type { NodeClass, PluginFacts, Said, Spot } from '../plugin/facts';
import { classesOf, nodeDefsOf } from '../plugin/match-classes';
import { itemsIn, nodeOf } from '../profile/items';
import type { NodeDef, NodeItem, Profile } from '../profile/model';
import { isWithin, keyOfSpot } from './code-change';

/** A place where a class names an item of its node definition. */
export interface Mention {
  readonly nodeClass: NodeClass;
  readonly role: 'id' | 'driver' | 'set' | 'get' | 'event' | 'handler' | 'read';
  /** The id as the code gives it; for a parameter, its whole key. */
  readonly said: Said<string>;
  readonly id: string;
  /** The command whose handler reads a parameter. */
  readonly command?: string;
  readonly uom?: Said<number> | 'unknown';
  readonly isDoubtful?: boolean;
  /** What to show for it: the class, the entry, the call, or the handler's function. */
  readonly spot: Spot;
}

export const mentionsIn = memoize((nodeClass: NodeClass): Mention[] => {
  const mention = (role: Mention['role'], said: Said<string>, spot: Spot, more?: Partial<Mention>): Mention => ({
    nodeClass,
    role,
    said,
    id: said.value,
    spot: { path: spot.path, start: spot.start, end: spot.end },
    ...more,
  });
  return [
    ...nodeClass.ids.map((id) => mention('id', id, nodeClass)),
    ...nodeClass.reports.map((report) =>
      mention(report.kind, report.id, report, { uom: report.uom, isDoubtful: report.isDoubtful }),
    ),
    ...nodeClass.drivers.entries.map((driver) => mention('driver', driver.id, driver, { uom: driver.uom })),
    ...nodeClass.handlers.entries.flatMap((handler) => [
      mention('handler', handler.id, handler.method ?? handler),
      ...handler.reads.map(({ key, id }) => mention('read', key, key, { id, command: handler.id.value })),
    ]),
  ];
});

/** What a mention means to one of its class's node definitions. */
export function itemMeant(node: NodeDef, { role, id, command }: Mention): NodeItem | undefined {
  const named = <T extends NodeItem>(items: readonly T[] = [], wanted = id): T | undefined =>
    items.find((item) => item.id === wanted);
  if (role === 'id') return named([node]);
  if (role === 'read') return named(named(node.accepts, command)?.parameters);
  return named<NodeItem>(role === 'handler' ? node.accepts : role === 'event' ? node.sends : node.statuses);
}

const TELLING_FIRST = ['id', 'set', 'handler', 'event', 'read', 'driver', 'get'];

/** The code that depends on an item. The best place to go to comes first. */
export function mentionsOf(facts: PluginFacts, item: NodeItem): Mention[] {
  const node = nodeOf(item);
  const meant = item.kind === 'nodeDef' ? [item] : itemsIn(item);
  const found = classesOf(facts, node.id)
    .flatMap(mentionsIn)
    .filter((mention) => meant.includes(itemMeant(node, mention)!));
  return [...new Map(found.map((each) => [keyOfSpot(each.said), each])).values()].sort(
    (a, b) => TELLING_FIRST.indexOf(a.role) - TELLING_FIRST.indexOf(b.role),
  );
}

/**
 * The items that the code at an offset is about: several where node definitions share it. With `exactly`, only on an id
 * itself. Otherwise also in the call, entry, handler or class around the offset.
 */
export function itemsAtCode(
  profile: Profile,
  facts: PluginFacts,
  path: string,
  offset: number,
  { exactly = false } = {},
): NodeItem[] {
  const point = { path, start: offset, end: offset };
  const hits = facts.classes.flatMap(mentionsIn).flatMap((mention) => {
    const { said, spot, nodeClass } = mention;
    const around = [said.literal, said, exactly ? undefined : spot].find((each) => each && isWithin(point, each));
    if (!around) return [];
    const items = nodeDefsOf(profile, nodeClass).flatMap((node) => itemMeant(node, mention) ?? []);
    return items.map((item) => ({ item, size: around.end - around.start }));
  });
  const least = hits.reduce((size, hit) => Math.min(size, hit.size), Infinity);
  return unique(hits.filter(({ size }) => size === least).map(({ item }) => item));
}

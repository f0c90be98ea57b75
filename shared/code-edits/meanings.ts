// Which item an id in the code means, while the profile has moved on. The code may have the item's old id, or its new
// one if the author has been there by hand. After GV2 became GV3 and GV1 became GV2, "GV2" can be either, and the
// code itself has to tell: by whether that word was retyped since, and by whether its class has GV1 or GV3.

import { memoize, unique } from '../basics/collections';
import { rivalsOf } from '../edits/rename';
import type { NodeClass, Spot } from '../plugin/facts';
import { classesOf, nodeDefsOf } from '../plugin/match-classes';
import { nodeOf } from '../profile/items';
import type { NodeDef, NodeItem } from '../profile/model';
import type { KnownCode } from './code-change';
import { itemChanges, unitsOf, type Drift, type ItemChange } from './drift';
import { idAges, type IdAge } from './id-age';
import { mentionsIn, type Mention } from './mentions';

/** The ways in which code names an item of each kind. */
export function rolesOf(item: NodeItem): Mention['role'][] {
  if (item.kind === 'command') return item.list === 'sends' ? ['event'] : ['handler'];
  return item.kind === 'status' ? ['driver', 'set', 'get'] : item.kind === 'nodeDef' ? ['id'] : ['read'];
}

export const placeOf = ({ said }: Mention): Spot => said.literal ?? said;

/** Every item that it gives is one of the drift's `base`. */
export class Meanings {
  readonly changes: ReadonlyMap<NodeItem, ItemChange>;
  private readonly code: KnownCode;
  private readonly drift: Drift;
  private readonly ageInText: (spot: Spot) => IdAge;

  constructor(code: KnownCode, drift: Drift) {
    const changes = itemChanges(drift);
    this.code = code;
    this.drift = drift;
    this.changes = new Map(changes.map((change) => [change.old, change]));
    const ids = changes.flatMap(({ oldIds, item }) => (oldIds.length > 0 ? [...oldIds, item.id] : []));
    this.ageInText = idAges(drift.base.files, code.files, unique(ids));
  }

  readonly nodesOf: (nodeClass: NodeClass) => NodeDef[] = memoize((nodeClass: NodeClass) => {
    const { base } = this.drift;
    const named = nodeClass.ids.flatMap((id) => this.find(base.nodeDefs, id.value, id.literal ?? id) ?? []);
    return unique([...named, ...nodeDefsOf(base, { ...nodeClass, ids: [] })]);
  });

  readonly classesOf: (node: NodeDef) => NodeClass[] = memoize((node: NodeDef) =>
    this.code.facts.classes.filter((nodeClass) => this.nodesOf(nodeClass).includes(node)),
  );

  /** What a mention means to one of its class's node definitions. */
  itemOf(node: NodeDef, mention: Mention): NodeItem | undefined {
    const { role, id, nodeClass, said } = mention;
    const place = placeOf(mention);
    if (role === 'id') return this.find(this.drift.base.nodeDefs, id, place) === node ? node : undefined;
    if (role !== 'read')
      return this.find<NodeItem>(
        role === 'handler' ? node.accepts : role === 'event' ? node.sends : node.statuses,
        id,
        place,
      );
    const handler = nodeClass.handlers.entries.find(
      (each) => each.id.value === mention.command && each.reads.some(({ key }) => key === said),
    )!;
    const command = this.find(node.accepts, handler.id.value, handler.id.literal ?? handler.id);
    return command && this.find(command.parameters, id, place);
  }

  /** Whether a word that spells a renamed item's old id still means that item. */
  ageOf(old: NodeItem, spot: Spot): IdAge {
    if (!this.isTakenOver(old)) return 'old';
    const age = this.ageInText(spot);
    return age === 'old' ? this.ageInClasses(old) : age;
  }

  private find<T extends NodeItem>(items: readonly T[], id: string, spot: Spot): T | undefined {
    const byOld = items.find((item) => item.id === id);
    if (byOld && (!this.changes.has(byOld) || this.ageOf(byOld, spot) !== 'new')) return byOld;
    return (
      items.find((item) => this.changes.get(item)?.item.id === id) ??
      items.find((item) => item !== byOld && this.changes.get(item)?.oldIds.includes(id))
    );
  }

  /** Another item has its old id now. */
  private isTakenOver(old: NodeItem): boolean {
    const item = this.changes.get(old)?.item;
    return !!item && item.id !== old.id && rivalsOf(this.drift.now, item).some(({ id }) => id === old.id);
  }

  /** The author may have changed the code first, so even a word that was not retyped can be a new id. */
  private readonly ageInClasses = memoize((old: NodeItem): IdAge => {
    const rivals = rivalsOf(this.drift.base, old) as readonly NodeItem[];
    const chain = new Set([old]);
    const newId = (item: NodeItem): string => this.changes.get(item)?.item.id ?? item.id;
    for (const link of chain)
      for (const other of rivals) if (other.id === newId(link) || newId(other) === link.id) chain.add(other);
    const links = [...chain];

    const { facts } = this.code;
    const node = nodeOf(old);
    const classes = old === node ? facts.classes : [node.id, newId(node)].flatMap((id) => classesOf(facts, id));
    const mentions = classes
      .flatMap(mentionsIn)
      .filter((mention) => rolesOf(old).includes(mention.role) && this.ageInText(placeOf(mention)) === 'old');
    const namesAny = (ids: string[], except: string[]): boolean =>
      mentions.some(({ id }) => ids.includes(id) && !except.includes(id));
    const oldIds = links.map(({ id }) => id);
    const newIds = links.map(newId);
    if (namesAny(newIds, oldIds)) return namesAny(oldIds, newIds) ? 'unknown' : 'new';
    if (namesAny(oldIds, newIds)) return 'old';

    // A swap leaves the same ids, and only the units can tell.
    const fits = (ids: string[]): boolean =>
      mentions.every(({ id, uom }) => {
        const item = links[ids.indexOf(id)];
        return item?.kind !== 'status' || typeof uom !== 'object' || unitsOf(this.drift.base, item).includes(uom.value);
      });
    return fits(newIds) && !fits(oldIds) ? 'new' : 'old';
  });
}

import { groupBy, unique } from '../../basics/collections';
import { commandsOf } from '../../profile/items';
import type { NodeDef } from '../../profile/model';
import { listOf } from '../../text/words';
import type { Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';

const commandKeys = (node: NodeDef): string[] => commandsOf(node).map(({ list, id }) => `${list} ${id}`);

/** Finds the definitions that an id may be a variant of, in their order: it extends their id, or swaps a last C or F. */
function originalsIn(family: readonly NodeDef[]): (id: string) => NodeDef[] {
  const placesById = groupBy(family.keys(), (place) => family[place]!.id);
  const lengths = unique(family.map(({ id }) => id.length));
  return (id) => {
    const beginnings = lengths.filter((length) => length < id.length).map((length) => id.slice(0, length));
    const twins = /[CF]$/i.test(id) ? ['C', 'F', 'c', 'f'].map((letter) => id.slice(0, -1) + letter) : [];
    return [...beginnings, ...twins.filter((twin) => twin !== id)]
      .flatMap((other) => placesById.get(other) ?? [])
      .sort((a, b) => a - b)
      .map((place) => family[place]!);
  };
}

const reportsAllOf = (copy: NodeDef, original: NodeDef): boolean =>
  original.statuses.every(({ id }) => copy.statuses.some((status) => status.id === id));

export const variantBehind: Rule = {
  id: 'variant-behind',
  severity: 'warning',
  *check({ nodeDefs }) {
    for (const [scope, family] of groupBy(nodeDefs, (node) => node.nls)) {
      if (scope === undefined || family.length === 1) continue;
      const originalsOf = originalsIn(family);
      for (const copy of family) {
        for (const original of originalsOf(copy.id)) {
          if (!reportsAllOf(copy, original)) continue;
          const [own, theirs] = [commandKeys(copy), commandKeys(original)];
          const lacking = theirs.filter((key) => !own.includes(key));
          // With commands of its own, it is a different design and not a stale copy.
          if (lacking.length === 0 || own.some((key) => !theirs.includes(key))) continue;
          yield {
            ...atAttribute(copy, 'id'),
            message: `${copy.id} looks like a variant of ${original.id}, but its users lack ${listOf(lacking.map((key) => key.replace('accepts ', '').replace('sends', 'sent')))}.`,
          };
          break;
        }
      }
    }
  },
};

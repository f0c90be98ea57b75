import { groupBy } from '../../basics/collections';
import { commandsOf } from '../../profile/items';
import type { NodeDef } from '../../profile/model';
import { listOf } from '../../text/words';
import type { Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';

const commandKeys = (node: NodeDef): string[] => commandsOf(node).map(({ list, id }) => `${list} ${id}`);

/** A variant shares its scope and reports all that the original does, under a longer id or another last letter. */
function isVariant(copy: NodeDef, original: NodeDef): boolean {
  const isUnitTwin =
    /[CF]$/i.test(copy.id) && /[CF]$/i.test(original.id) && copy.id.slice(0, -1) === original.id.slice(0, -1);
  if (copy.id === original.id || !(isUnitTwin || copy.id.startsWith(original.id))) return false;
  return original.statuses.every(({ id }) => copy.statuses.some((status) => status.id === id));
}

export const variantBehind: Rule = {
  id: 'variant-behind',
  severity: 'warning',
  *check({ nodeDefs }) {
    for (const [scope, family] of groupBy(nodeDefs, (node) => node.nls)) {
      if (scope === undefined) continue;
      for (const copy of family) {
        for (const original of family.filter((other) => isVariant(copy, other))) {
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

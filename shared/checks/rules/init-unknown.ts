import { parseDecimal } from '../../editors/numbers';
import { commandsOf } from '../../profile/items';
import type { Parameter } from '../../profile/model';
import { nearMiss } from '../../text/near-miss';
import type { Finding, Rule } from '../problem';
import { atAttribute, attributeFix } from '../sites';

export const initUnknown: Rule = {
  id: 'init-unknown',
  severity: 'warning',
  *check({ nodeDefs }) {
    for (const node of nodeDefs) {
      for (const { parameters } of commandsOf(node)) {
        for (const parameter of parameters) {
          const { init } = parameter;
          if (init !== undefined && !node.statuses.some(({ id }) => id === init)) yield finding(parameter, init);
        }
      }
    }
  },
};

function finding(parameter: Parameter, init: string): Finding {
  const { node } = parameter;
  const alike = node.statuses.filter(({ editor }) => editor === parameter.editor);
  const misspelled = node.statuses.find(({ id }) => id.toLowerCase() === init.trim().toLowerCase())?.id;
  const meant =
    misspelled ??
    (alike.length === 1
      ? alike[0]!.id
      : nearMiss(
          init,
          alike.map(({ id }) => id),
        ));
  const cause =
    parseDecimal(init) === undefined
      ? `init names ${init}, which is not a status of ${node.id}`
      : `init takes the id of a status, not a default value such as ${init}`;
  return {
    ...atAttribute(parameter, 'init'),
    message: `${cause}. UD Mobile reports an error for it.`,
    fixes: [
      meant !== undefined && {
        ...attributeFix(`Start from ${meant}`, parameter, { init: meant }),
        needsJudgement: !misspelled,
      },
      attributeFix('Remove init', parameter, { init: undefined }),
    ],
  };
}

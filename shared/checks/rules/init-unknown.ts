import { memoize } from '../../collections';
import { parseDecimal } from '../../editors/numbers';
import { nameOf } from '../../nls/labels';
import { tableFor, type NlsTable } from '../../nls/nls-table';
import { commandsOf } from '../../profile/items';
import type { NodeDef, Parameter, Status } from '../../profile/model';
import { nearMiss } from '../../text/near-miss';
import type { Finding, Rule } from '../problem';
import { atAttribute, attributeFix } from '../sites';

const statusIds = memoize((node: NodeDef) => new Set(node.statuses.map(({ id }) => id)));

export const initUnknown: Rule = {
  id: 'init-unknown',
  severity: 'warning',
  *check({ nodeDefs, tables }) {
    for (const node of nodeDefs) {
      for (const { parameters } of commandsOf(node)) {
        for (const parameter of parameters) {
          const { init } = parameter;
          if (init !== undefined && !statusIds(node).has(init)) yield finding(tableFor(tables), parameter, init);
        }
      }
    }
  },
};

function finding(table: NlsTable | undefined, parameter: Parameter, init: string): Finding {
  const { node } = parameter;
  const miscased = node.statuses.find(({ id }) => id.toLowerCase() === init.trim().toLowerCase())?.id;
  const meant = miscased ?? misspelledStatus(parameter, init) ?? namesake(table, parameter, init)?.id;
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
        needsJudgement: !miscased,
      },
      attributeFix('Remove init', parameter, { init: undefined }),
    ],
  };
}

const numberIn = (id: string): number => Number(id.replace(/\D/g, ''));

/** GV16 is one letter from GV15, as CLISMD is from CLIMD, but the number or the editor shows another status. */
const misspelledStatus = ({ node, editor }: Parameter, init: string): string | undefined =>
  nearMiss(
    init,
    node.statuses.filter((each) => each.editor === editor && numberIn(each.id) === numberIn(init)).map(({ id }) => id),
  );

const subjectOf = (name: string): string => name.toLowerCase().replace(/^set|[^\p{L}\p{N}]/gu, '');

/** The one status with the parameter's editor that is also called what the parameter, or its `init`, is called. */
function namesake(table: NlsTable | undefined, parameter: Parameter, init: string): Status | undefined {
  const { node, command, editor } = parameter;
  const named = command.parameters.length === 1 ? [parameter, command] : [parameter];
  const subjects = [init, ...named.flatMap((item) => [item.id, nameOf(table, item)])].map(subjectOf).filter(Boolean);
  const [status, ...others] = node.statuses.filter(
    (each) =>
      each.editor === editor && [each.id, nameOf(table, each)].some((name) => subjects.includes(subjectOf(name))),
  );
  return others.length === 0 ? status : undefined;
}

import { addTo, groupBy, memoize, unique } from '../../basics/collections';
import { parseDecimal } from '../../editors/numbers';
import { nameOf } from '../../labels/labels';
import { tableFor } from '../../nls/nls-table';
import { itemsWhere } from '../../profile/by-markup';
import { idsOf } from '../../profile/items';
import type { NodeDef, Parameter, Profile, Status } from '../../profile/model';
import { nearMissAmong } from '../../text/near-miss';
import type { Finding, Rule } from '../findings/problem';
import { atAttribute, attributeFix, deleting } from '../findings/sites';

const withUnknownInit = itemsWhere(
  (item): item is Parameter =>
    item.kind === 'parameter' && item.init !== undefined && !idsOf(item.node.statuses).has(item.init),
);

export const initUnknown: Rule = {
  id: 'init-unknown',
  severity: 'warning',
  check: (profile) =>
    withUnknownInit(profile.nodeDefs).map((parameter) => finding(profile, parameter, parameter.init!)),
};

function finding(profile: Profile, parameter: Parameter, init: string): Finding {
  const { node } = parameter;
  const miscased = byLowerCase(node).get(init.trim().toLowerCase())?.[0]?.id;
  const meant = miscased ?? misspelledStatus(parameter, init) ?? namesake(profile, parameter, init);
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
      deleting(attributeFix('Remove init', parameter, { init: undefined })),
    ],
  };
}

const byLowerCase = memoize((node: NodeDef) => groupBy(node.statuses, ({ id }) => id.toLowerCase()));

/** GV16 is one letter from GV15, as CLISMD is from CLIMD, but the number or the editor shows another status. */
const kinOf = (editor: string, id: string): string => `${editor} ${Number(id.replace(/\D/g, ''))}`;
const byKin = memoize((node: NodeDef) => groupBy(node.statuses, ({ editor, id }) => kinOf(editor, id)));
const nearestOf = memoize((statuses: readonly Status[]) => nearMissAmong(idsOf(statuses)));

function misspelledStatus({ node, editor }: Parameter, init: string): string | undefined {
  const kin = byKin(node).get(kinOf(editor, init));
  return kin && nearestOf(kin)(init);
}

const subjectOf = (name: string): string => name.toLowerCase().replace(/^set|[^\p{L}\p{N}]/gu, '');

/** A node's statuses by editor and by what they are called, in their ids and in their labels. */
const subjectsIn = memoize((profile: Profile) =>
  memoize((node: NodeDef) => {
    const ids = new Map<string, string[]>();
    for (const status of node.statuses) {
      for (const name of [status.id, nameOf(tableFor(profile.tables), status)])
        addTo(ids, `${status.editor} ${subjectOf(name)}`, status.id);
    }
    return ids;
  }),
);

/** The one status with the parameter's editor that is also called what the parameter, or its `init`, is called. */
function namesake(profile: Profile, parameter: Parameter, init: string): string | undefined {
  const { node, command, editor } = parameter;
  const named = command.parameters.length === 1 ? [parameter, command] : [parameter];
  const names = [init, ...named.flatMap((item) => [item.id, nameOf(tableFor(profile.tables), item)])];
  const subjects = names.map(subjectOf).filter(Boolean);
  const [id, ...others] = unique(
    subjects.flatMap((subject) => subjectsIn(profile)(node).get(`${editor} ${subject}`) ?? []),
  );
  return others.length === 0 ? id : undefined;
}

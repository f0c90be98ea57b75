import { memoize } from '../../basics/collections';
import { addFormats, lacksFormat } from '../../edits/add-format';
import { nameOf, usualKey } from '../../labels/labels';
import { keyFault, tableFor } from '../../nls/nls-table';
import { itemsWhere } from '../../profile/by-markup';
import type { Command, Profile } from '../../profile/model';
import { hiddenByDefault } from '../../program/program-lines';
import { listOf } from '../../text/words';
import { bulkFix } from '../findings/bulk-fixes';
import { lostLabels } from '../findings/lost-labels';
import type { Finding, Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';
import { misspelledScopes } from '../findings/strays';
import { isMisspelled } from '../findings/structure';

export const formatMissing: Rule = {
  id: 'format-missing',
  severity: 'warning',
  check: (profile) => unformatted(profile, ({ parameters }) => parameters.length > 1, 'will not'),
};

/** No console was seen with one named parameter; that it is hidden too follows from the default format. */
export const formatMissingInferred: Rule = {
  id: formatMissing.id,
  severity: 'hint',
  check: (profile) => unformatted(profile, ({ parameters }) => parameters.length === 1, 'will probably not'),
};

const withNamedParameters = itemsWhere(
  (item): item is Command => item.kind === 'command' && item.list === 'accepts' && hiddenByDefault(item).length > 0,
);

function* unformatted(profile: Profile, applies: (command: Command) => boolean, will: string): Generator<Finding> {
  for (const command of withNamedParameters(profile.nodeDefs).filter(applies)) {
    const hidden = hiddenByDefault(command);
    const tables = profile.tables.filter((table) => lacksFormat(profile, table, command));
    if (tables.length === 0 || !isOwnCause(profile, command)) continue;

    const names = hidden.map((parameter) => nameOf(tables[0], parameter));
    const where = tables.length < profile.tables.length ? ` in ${listOf(tables.map(({ language }) => language))}` : '';
    yield {
      ...atAttribute(command, 'id'),
      message: `The command ${command.id} has no program format${where}, so users ${will} see ${listOf(names)} in their programs.`,
      fixes: [bulkFix('Write a format from the labels', profile, addFormats, () => command)],
    };
  }
}

/** Not where the key is spoiled by a fault that another rule names. */
function isOwnCause(profile: Profile, item: Command): boolean {
  const { element, nls } = item.node;
  if (item.id === '' || keyFault(usualKey({ item, aspect: 'format' })) || isMisspelled(profile, element, 'nls'))
    return false;
  return !doubtfulScopes(profile).has(nls ?? '');
}

const doubtfulScopes = memoize((profile: Profile) => {
  const main = tableFor(profile.tables);
  return new Set(main && misspelledScopes(main, lostLabels(profile)(main).strays).keys());
});

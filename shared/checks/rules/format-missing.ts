import { memoize } from '../../basics/collections';
import { addFormats, lacksFormat } from '../../edits/add-format';
import { lookupKeys, nameOf, usualKey } from '../../labels/labels';
import { keyFault, tableFor, type NlsTable } from '../../nls/nls-table';
import { byMarkup } from '../../profile/by-markup';
import type { Command, Profile } from '../../profile/model';
import { hiddenByDefault } from '../../program/program-lines';
import { listOf } from '../../text/words';
import { bulkFix } from '../findings/bulk-fixes';
import { lostLabels } from '../findings/lost-labels';
import type { Finding, Rule } from '../findings/problem';
import { atAttribute, withJudgement } from '../findings/sites';
import { misspelledScopes } from '../findings/strays';
import { isMisspelled } from '../findings/structure';

export const formatMissing: Rule = {
  id: 'format-missing',
  severity: 'warning',
  check: (profile) => unformatted(profile, false),
};

/** No console was seen with one named parameter; that it is hidden too follows from the default format. */
export const formatMissingInferred: Rule = {
  id: formatMissing.id,
  severity: 'hint',
  check: (profile) => unformatted(profile, true),
};

/** `at` is the command's position among those that its node definition accepts. */
const gapsFor = memoize((tables: readonly NlsTable[]) =>
  byMarkup((node) =>
    node.accepts.flatMap((command, at) => {
      const hidden = hiddenByDefault(command);
      const lacking = hidden.length > 0 ? tables.filter((table) => lacksFormat({ tables }, table, command)) : [];
      if (lacking.length === 0) return [];
      const isInferred = command.parameters.length === 1;
      const names = listOf(hidden.map((parameter) => nameOf(lacking[0], parameter)));
      const where = lacking.length < tables.length ? ` in ${listOf(lacking.map(({ language }) => language))}` : '';
      const message = `The command ${command.id} has no program format${where}, so users will ${isInferred ? 'probably not' : 'not'} see ${names} in their programs.`;
      return { at, isInferred, message };
    }),
  ),
);

function* unformatted(profile: Profile, wantsInferred: boolean): Generator<Finding> {
  const gapsIn = gapsFor(profile.tables);
  for (const node of profile.nodeDefs) {
    for (const { at, isInferred, message } of gapsIn(node)) {
      const command = isInferred === wantsInferred && node.accepts[at];
      if (!command || !isOwnCause(profile, command)) continue;
      const fix = bulkFix('Write a format from the labels', profile, addFormats, () => command);
      const fixes = [hasLostLabel(profile, command) ? withJudgement(fix) : fix];
      yield { ...atAttribute(command, 'id'), message, fixes };
    }
  }
}

/** The format would spell out a parameter's id for good, though the author's label only waits under a wrong key. */
const hasLostLabel = (profile: Profile, { parameters }: Command): boolean =>
  profile.tables.some((table) => {
    const { strays, intended } = lostLabels(profile)(table);
    return parameters.some(
      (item) => strays.has(item) || lookupKeys({ item, aspect: 'name' }).some((key) => key && intended.has(key)),
    );
  });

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

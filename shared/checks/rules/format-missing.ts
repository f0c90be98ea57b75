import { addFormat, tablesLackingFormat } from '../../edits/add-format';
import { nameOf, usualKey } from '../../nls/labels';
import { keyFault } from '../../nls/nls-table';
import type { Command, Profile } from '../../profile/model';
import { hiddenByDefault } from '../../program/program-lines';
import { listOf } from '../../text/words';
import type { Finding, Rule } from '../problem';
import { atAttribute } from '../sites';
import { isMisspelled } from '../structure';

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

function* unformatted(profile: Profile, applies: (command: Command) => boolean, will: string): Generator<Finding> {
  const reported = new Set<string>();
  for (const command of profile.nodeDefs.flatMap((node) => node.accepts).filter(applies)) {
    const [hidden, key] = [hiddenByDefault(command), usualKey({ item: command, aspect: 'format' })];
    const tables = hidden.length > 0 ? tablesLackingFormat(profile, command) : [];
    // Other rules name these causes.
    if (tables.length === 0 || command.id === '' || keyFault(key) || isMisspelled(profile, command.node.element, 'nls'))
      continue;
    const names = hidden.map((parameter) => nameOf(tables[0], parameter));
    // Variants of a node share a key, and one format mends them all.
    const cause = JSON.stringify([key, names, command.parameters.map(({ id }) => id)]);
    if (reported.has(cause)) continue;
    reported.add(cause);

    const where = tables.length < profile.tables.length ? ` in ${listOf(tables.map(({ language }) => language))}` : '';
    yield {
      ...atAttribute(command, 'id'),
      message: `The command ${command.id} has no program format${where}, so users ${will} see ${listOf(names)} in their programs.`,
      fixes: [{ title: 'Write a format from the labels', change: () => addFormat(profile, command) }],
    };
  }
}

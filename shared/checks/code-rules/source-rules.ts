// The rules that need no node class: code that cannot be loaded, and names that nothing defines.

import { findFile } from '../../files/positions';
import type { Spot } from '../../plugin/facts';
import type { SourceError, SourceFacts, UndefinedName } from '../../plugin/source-facts';
import type { Profile } from '../../profile/model';
import type { Finding, Rule } from '../findings/problem';

export const SOURCE_RULE_IDS = ['code-syntax', 'code-name-undefined'] as const;

export const sourceRules = ({ syntaxErrors, undefinedNames }: SourceFacts): Rule[] => [
  { id: 'code-syntax', severity: 'error', check: (profile) => place(profile, syntaxErrors, describeError) },
  { id: 'code-name-undefined', severity: 'warning', check: (profile) => place(profile, undefinedNames, describeName) },
];

/** The facts may trail the text, so a file may be gone or shorter by now. */
function place<Fact extends Spot>(
  { files }: Profile,
  facts: readonly Fact[],
  describe: (fact: Fact) => string,
): Finding[] {
  return facts.flatMap((fact) => {
    const { path, start, end } = fact;
    const file = findFile(files, path);
    return file && end <= file.text.length ? { file, start, end, message: describe(fact) } : [];
  });
}

function describeError({ message, isPython, stopsStart }: SourceError): string {
  const runtime = isPython ? 'The eisy’s Python 3.11' : 'Node';
  return `${message} ${runtime} refuses this file, so ${stopsStart ? 'the plugin cannot start' : 'none of it can run'}.`;
}

function describeName({ name, isPython, uses }: UndefinedName): string {
  const others =
    uses > 1 ? ` The same goes for ${uses === 2 ? 'one more use' : `${uses - 1} more uses`} in this file.` : '';
  return `“${name}” is not defined here, so this line fails with a ${isPython ? 'NameError' : 'ReferenceError'}.${others}`;
}

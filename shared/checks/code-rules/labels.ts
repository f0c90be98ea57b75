import { unique } from '../../basics/collections';
import { parseValueKey } from '../../editors/range-values';
import { rangesByPrefix } from '../../labels/key-usage';
import { lookupKeys, resolveLabel, usualKey } from '../../labels/labels';
import { needsLabel } from '../../labels/missing-labels';
import type { NlsTable } from '../../nls/nls-table';
import type { PluginFacts } from '../../plugin/facts';
import { fitsPattern } from '../../plugin/match-classes';
import { itemsIn } from '../../profile/items';
import type { Profile } from '../../profile/model';
import { listOf } from '../../text/words';
import type { PlainFault } from './interface';
import { isOverwritten } from './pairings';

const MOST_LISTED = 5;

/** A key such as `INPUT-*` or `*-*` names the values of a list, and is not taken for the name of an item. */
const isForValues = (pattern: string): boolean => /^(?!(ST|CMDP?N?|NDN?|GEN)-).*-\*$/.test(pattern);

function missingKeys(
  profile: Profile,
  facts: PluginFacts,
  table: NlsTable | undefined,
  written: readonly string[],
): string[] {
  const literal = new Set(written);
  const patterns = written.filter((key) => key.includes('*'));
  const hasName = (key: string | undefined): boolean =>
    !!key && (literal.has(key) || patterns.some((pattern) => !isForValues(pattern) && fitsPattern(pattern, key)));
  const names = profile.nodeDefs
    .filter(({ file }) => !isOverwritten(facts, file))
    .flatMap(itemsIn)
    .filter(needsLabel)
    .flatMap((item) => {
      const label = { item, aspect: 'name' } as const;
      const now = resolveLabel(table, label);
      // A built-in label needs no entry.
      return lookupKeys(label).some(hasName) || (now && !now.entry) ? [] : (now?.key ?? usualKey(label));
    });
  const values = (table?.entries ?? [])
    .map(({ key }) => key)
    .filter((key) => !literal.has(key) && rangesByPrefix(profile).has(parseValueKey(key)?.prefix ?? ''))
    .filter((key) => !patterns.some((pattern) => fitsPattern(pattern, key)));
  return unique([...names, ...values]);
}

export const labelMissing = (facts: PluginFacts, profile: Profile): PlainFault[] =>
  facts.writes.flatMap((write) => {
    const { target, keys } = write;
    if (!keys) return [];
    const table = profile.tables.find(({ file }) => file.path.toLowerCase() === target.toLowerCase());
    const missing = missingKeys(profile, facts, table, keys);
    if (missing.length === 0) return [];
    const message = `The plugin overwrites ${target} with text that lacks ${listOf(missing, MOST_LISTED)}, so once it has run, users do not see ${missing.length === 1 ? 'that label' : 'those labels'}.`;
    return { at: write, message };
  });

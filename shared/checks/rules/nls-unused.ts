import { parseValueKey } from '../../editors/range-values';
import { changeEntries } from '../../edits/apply';
import { rangesByPrefix, usageOf } from '../../labels/key-usage';
import { pathOf } from '../../labels/labels';
import { lostLabels, miscasedPrefix } from '../findings/lost-labels';
import { meantPrefix, respelled } from '../findings/misspelled-nls';
import type { Rule } from '../findings/problem';
import { atKey, checkedRanges, deleting } from '../findings/sites';
import { moveStrayFix } from '../findings/strays';
import { isReadable, misspelledValues } from '../findings/structure';
import { unreachableNames } from '../findings/unreachable-names';

export const nlsUnused: Rule = {
  id: 'nls-unused',
  severity: 'hint',
  *check(profile) {
    if (profile.nodeDefs.length === 0 || !isReadable(profile, 'nodedef', 'editor')) return;
    const hasEditors = profile.xmlFiles.some(({ kind }) => kind === 'editor');
    const meant = respelled(profile);
    // Another rule reports these prefixes, once for all their names.
    const reported = new Set([
      ...misspelledValues(profile, 'nls'),
      ...checkedRanges(profile).map((range) => meantPrefix(profile, range)),
      ...unreachableNames(profile).keys(),
    ]);
    for (const table of profile.tables) {
      const { damaged, miscased, strays } = lostLabels(profile)(table);
      const meantFor = new Map([...strays].map(([item, entry]) => [entry, item]));
      const miscasedPrefixes = new Set(
        [...rangesByPrefix(profile).keys()].map((prefix) => prefix && miscasedPrefix(table, prefix)),
      );
      for (const entry of table.byKey.values()) {
        const { key } = entry;
        const { unused } = usageOf(profile, table, key);
        if (!unused || damaged.has(entry) || miscased.has(entry)) continue;
        const prefix = parseValueKey(key)?.prefix;
        if (prefix !== undefined && (!hasEditors || miscasedPrefixes.has(prefix) || reported.has(prefix))) continue;
        if (meant !== profile && !usageOf(meant, table, key).unused) continue;

        const item = meantFor.get(entry);
        const removal = deleting({
          title: 'Remove it',
          change: () => changeEntries(profile, table, [{ remove: key }]),
        });
        yield {
          ...atKey(table, entry),
          message: `Users never see ${key}: ${unused}.${item ? ` It may be meant for ${pathOf(table, item)}, which has no label.` : ''}`,
          fixes: [item && moveStrayFix(profile, table, entry, item), removal],
        };
      }
    }
  },
};

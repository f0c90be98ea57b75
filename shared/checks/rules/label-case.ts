import { isLookedUp } from '../../labels/key-users';
import { tableFor } from '../../nls/nls-table';
import { entryFix } from '../findings/bulk-fixes';
import { lostLabels, miscasedPrefix } from '../findings/lost-labels';
import type { Rule } from '../findings/problem';
import { atKey, checkedRanges, uncovering } from '../findings/sites';

export const labelCase: Rule = {
  id: 'label-case',
  severity: 'warning',
  *check(profile) {
    for (const table of profile.tables) {
      for (const [entry, { key, label }] of lostLabels(profile)(table).miscased) {
        const isNeeded = isLookedUp(profile.nodeDefs, entry.key);
        const change = isNeeded ? { set: key, value: entry.value } : { rename: entry.key, to: key };
        yield {
          ...atKey(table, entry),
          item: label.item,
          field: label.aspect === 'name' ? 'label' : label.aspect,
          message: `Clients look for ${key}, and this key differs in letter case, so users may not see “${entry.value}”.`,
          fixes: [uncovering(entryFix(`${isNeeded ? 'Add' : 'Write'} ${key}`, profile, table, change))],
        };
      }
    }
    const main = tableFor(profile.tables);
    for (const { editorId, spec, at, fix } of checkedRanges(profile)) {
      const nls = main && spec.nls && miscasedPrefix(main, spec.nls);
      if (!nls) continue;
      yield {
        ...at('nls'),
        message: `${editorId} has the prefix ${spec.nls}, but its names are under ${nls}, so users may see bare numbers.`,
        fixes: [uncovering(fix(`Use ${nls}`, { nls }))],
      };
    }
  },
};

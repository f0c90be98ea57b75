import { entryFix } from '../findings/bulk-fixes';
import { lostLabels } from '../findings/lost-labels';
import type { Rule } from '../findings/problem';
import { atKey, withJudgement } from '../findings/sites';
import { isReadable } from '../findings/structure';

export const nlsKeyInvalid: Rule = {
  id: 'nls-key-invalid',
  severity: 'warning',
  *check(profile) {
    if (!isReadable(profile, 'nodedef', 'editor')) return;
    for (const table of profile.tables) {
      for (const [entry, meant] of lostLabels(profile)(table).damaged) {
        const { key } = entry;
        const odd = /[^\w.-]/.exec(key)?.[0];
        const cause = odd
          ? `holds ${/\s/.test(odd) ? 'a space' : `a stray ${odd}`}`
          : `does not end in ${meant.slice(meant.lastIndexOf('-'))}`;
        const canRename = meant.includes('-') && !table.byKey.has(meant);
        yield {
          ...atKey(table, entry),
          message: `The key ${key} ${cause}, so users never see “${entry.value}”.`,
          fixes: [
            canRename && entryFix(`Write ${meant}`, profile, table, { rename: key, to: meant }),
            withJudgement(entryFix('Remove it', profile, table, { remove: key })),
          ],
        };
      }
    }
  },
};

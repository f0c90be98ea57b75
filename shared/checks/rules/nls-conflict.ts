import { linesOf } from '../../files/positions';
import { removeLine } from '../../nls/edit-table';
import { repeatedEntries, type NlsEntry } from '../../nls/nls-table';
import type { Fix, Rule } from '../findings/problem';
import { atKey } from '../findings/sites';

export const nlsConflict: Rule = {
  id: 'nls-conflict',
  severity: 'warning',
  *check({ tables }) {
    for (const table of tables) {
      for (const [earlier, entry] of repeatedEntries(table)) {
        if (earlier.value === entry.value) continue;
        const { line } = linesOf(table.file).positionAt(earlier.start);
        // The line may be a copy whose key was never changed, so removing either loses a text.
        const keep = (kept: NlsEntry): Fix => ({
          title: `Keep “${kept.value}”`,
          needsJudgement: true,
          deletes: true,
          uncovers: true,
          edits: () =>
            table.entries
              .filter(({ key, value }) => key === kept.key && value !== kept.value)
              .map((other) => removeLine(table, other)),
        });
        yield {
          ...atKey(table, entry),
          message: `${entry.key} is “${entry.value}” here and “${earlier.value}” at line ${line}. Users see only one of them.`,
          fixes: [keep(entry), keep(earlier)],
        };
      }
    }
  },
};

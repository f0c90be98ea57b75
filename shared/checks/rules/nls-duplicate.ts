import { removeLine } from '../../nls/edit-table';
import { repeatedEntries } from '../../nls/nls-table';
import type { Rule } from '../findings/problem';
import { atKey } from '../findings/sites';

export const nlsDuplicate: Rule = {
  id: 'nls-duplicate',
  severity: 'hint',
  check: ({ tables }) =>
    tables.flatMap((table) =>
      repeatedEntries(table)
        .filter(([earlier, entry]) => earlier.value === entry.value)
        .map(([, entry]) => ({
          ...atKey(table, entry),
          message: `${entry.key} is repeated with the same text. A later change to one line may have no effect.`,
          fixes: [{ title: 'Remove the repeat', edits: () => [removeLine(table, entry)] }],
        })),
    ),
};

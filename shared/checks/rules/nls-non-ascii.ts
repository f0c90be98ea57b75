import { convertToUtf8 } from '../../edits/convert-encoding';
import { holdsRawUtf8 } from '../../nls/nls-table';
import type { Rule } from '../findings/problem';
import { atText } from '../findings/sites';

export const nlsNonAscii: Rule = {
  id: 'nls-non-ascii',
  severity: 'hint',
  *check(profile) {
    for (const table of profile.tables.filter(({ file }) => holdsRawUtf8(file))) {
      const entry = table.entries.find(({ valueStart, end }) =>
        /[\x80-\uffff]/.test(table.file.text.slice(valueStart, end)),
      );
      if (!entry) continue;
      yield {
        ...atText(table, entry),
        message:
          'This file holds characters beyond ASCII as they are. The vendor’s own files use \\uXXXX, and how clients show these is not known.',
        fixes: [{ title: 'Write them as \\uXXXX', change: () => convertToUtf8(profile, table.file) }],
      };
    }
  },
};

import { indentAt, lineBreakNear, lineStart } from '../../text/lines';
import type { Rule } from '../findings/problem';
import { deleting } from '../findings/sites';
import { trailingComment } from '../findings/trailing-comment';

/** In a format with groups, # may be the separator, and text after the last group is a fault of its own. */
const HAS_GROUPS = /^(PGM-CMD|LNKD)-.*-FMT$/;

export const nlsComment: Rule = {
  id: 'nls-comment',
  severity: 'warning',
  *check({ tables }) {
    for (const table of tables) {
      const { file } = table;
      for (const entry of table.entries) {
        const found = trailingComment(table, entry);
        if (!found || HAS_GROUPS.test(entry.key)) continue;
        const { textEnd, start, isSetOff } = found;
        const { key, end } = entry;
        const comment = file.text.slice(start, end);
        const from = lineStart(file.text, entry.start);
        const moved = indentAt(file.text, entry.start) + comment + lineBreakNear(file.text, end);
        yield {
          file,
          key,
          start,
          end,
          message: `A comment needs a line of its own. Here “${comment}” is part of the text of ${key}, so users will see it.`,
          fixes: [
            {
              title: 'Move it to the line above',
              needsJudgement: !isSetOff,
              uncovers: true,
              edits: () => [{ start: from, end, text: moved + file.text.slice(from, textEnd) }],
            },
            deleting({ title: 'Remove it', edits: () => [{ start: textEnd, end, text: '' }] }),
          ],
        };
      }
    }
  },
};

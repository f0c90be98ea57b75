import { insertAt } from '../../text/text-edit';
import { splitMalformedLine } from '../findings/lost-labels';
import type { Rule } from '../findings/problem';

export const nlsMalformed: Rule = {
  id: 'nls-malformed',
  severity: 'error',
  *check({ tables }) {
    for (const { file, malformed } of tables) {
      for (const { start, end } of malformed) {
        const pair = splitMalformedLine(file.text.slice(start, end));
        yield {
          file,
          start,
          end,
          message: pair
            ? `This line has no =, so users never see the text of ${pair.key}.`
            : 'This line is not “key = text”, a # comment or blank, so whatever it holds is lost.',
          fixes: [
            pair && {
              title: 'Put in the =',
              edits: () => [{ start: start + pair.key.length, end: start + pair.textStart, text: ' = ' }],
            },
            { title: 'Make it a comment', edits: () => [insertAt(start, '# ')] },
          ],
        };
      }
    }
  },
};

import { commentMark } from '../findings/foreign-comments';
import { isKeyRead, splitMalformedLine } from '../findings/lost-labels';
import type { Rule } from '../findings/problem';

export const nlsMalformed: Rule = {
  id: 'nls-malformed',
  severity: 'error',
  *check(profile) {
    for (const { file, malformed } of profile.tables) {
      for (const { start, end } of malformed) {
        const line = file.text.slice(start, end);
        const pair = splitMalformedLine(line);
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
              // A heading such as “Zone-1 settings” only looks like a pair.
              needsJudgement: !isKeyRead(profile, pair.key),
              uncovers: true,
              edits: () => [{ start: start + pair.key.length, end: start + pair.textStart, text: ' = ' }],
            },
            { title: 'Make it a comment', uncovers: true, edits: () => [commentMark(line, start)] },
          ],
        };
      }
    }
  },
};

import { ownFiles } from '../../files/plugin-file';
import { lineEnd } from '../../text/lines';
import { mergeConflictsIn } from '../findings/merge-conflicts';
import type { Rule } from '../findings/problem';

export const mergeConflict: Rule = {
  id: 'merge-conflict',
  severity: 'error',
  check: ({ files }) =>
    ownFiles(files).flatMap((file) =>
      mergeConflictsIn(file).map(({ start }) => ({
        file,
        start,
        end: lineEnd(file.text, start),
        message:
          'Git has left a merge conflict here. Keep the lines that you want, and delete its markers. Until then, no fix changes this file.',
      })),
    ),
};

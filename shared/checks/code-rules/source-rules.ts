import { findFile } from '../../files/positions';
import type { SourceFacts } from '../../plugin/source-facts';
import type { Rule } from '../findings/problem';

export const SOURCE_RULE_IDS = ['code-syntax'] as const;

/** The rules that need no node class. */
export const sourceRules = ({ syntaxErrors }: SourceFacts): Rule[] => [
  {
    id: 'code-syntax',
    severity: 'error',
    check: ({ files }) =>
      syntaxErrors.flatMap(({ path, start, end, message }) => {
        const file = findFile(files, path);
        return file && end <= file.text.length ? { file, start, end, message } : [];
      }),
  },
];

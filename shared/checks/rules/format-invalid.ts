import { replaceValue } from '../../nls/edit-table';
import { formatFault, parseCommandFormat } from '../../program/format';
import { writtenFormats } from '../findings/formats';
import type { Rule } from '../findings/problem';

export const formatInvalid: Rule = {
  id: 'format-invalid',
  severity: 'error',
  *check(profile) {
    for (const { table, entry, hasGroups, at } of writtenFormats(profile)) {
      const fault = formatFault(entry.value, hasGroups);
      if (!fault) continue;
      const closedVariables = entry.value.replace(/\$\{\w*(?![\w}])/g, '$&}');
      const repaired = [closedVariables, closedVariables + parseCommandFormat(entry.value).separator].find(
        (text) => !formatFault(text, hasGroups),
      );
      // A fault at the very end has no character of its own.
      const start = Math.max(0, Math.min(fault.start, entry.value.length - 1));
      yield {
        ...at({ start, end: fault.end }),
        message: `${entry.key} cannot be read: ${fault.message}. Its program lines will be garbled.`,
        fixes: [
          repaired !== undefined && {
            title: 'Close it',
            uncovers: true,
            edits: () => [replaceValue(table, entry, repaired)],
          },
        ],
      };
    }
  },
};

import { ownFiles } from '../../files/plugin-file';
import { unlabelledItems } from '../../labels/missing-labels';
import { plural } from '../../text/words';
import { nameSpan } from '../../xml/tree';
import type { Rule } from '../findings/problem';

export const fileMissing: Rule = {
  id: 'file-missing',
  severity: 'warning',
  *check(profile) {
    const [file] = ownFiles(profile.files);
    if (file && !profile.xmlFiles.some(({ kind }) => kind === 'nodedef')) {
      const message =
        'The profile has no file in nodedef/, so the plugin can add no node, unless it writes one at run time.';
      yield { file, start: 0, end: 0, message };
    }
    const unlabelled = profile.tables.length === 0 ? unlabelledItems(profile, undefined) : [];
    const [first] = unlabelled;
    if (!first) return;
    yield {
      ...nameSpan(first.element),
      file: first.file,
      item: first,
      field: 'label',
      message: `The profile has no file in nls/, so users see ${plural(unlabelled.length, 'bare id')}, unless the plugin writes one at run time. Typing a label creates it.`,
    };
  },
};

import { isSystemEditorId } from '../../editors/encoded-id';
import type { Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';

export const editorSystem: Rule = {
  id: 'editor-system',
  severity: 'warning',
  check: ({ nodeDefs }) =>
    nodeDefs
      .flatMap((node) => node.statuses)
      .filter((status) => isSystemEditorId(status.editor))
      .map((status) => ({
        ...atAttribute(status, 'editor'),
        message: `${status.editor} is allowed only on parameters, so clients may not show the status ${status.id}.`,
      })),
};

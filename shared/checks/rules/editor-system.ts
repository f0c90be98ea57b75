import { isSystemEditorId } from '../../editors/encoded-id';
import { itemsWhere } from '../../profile/by-markup';
import type { Status } from '../../profile/model';
import type { Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';

const withSystemEditor = itemsWhere((item): item is Status => item.kind === 'status' && isSystemEditorId(item.editor));

export const editorSystem: Rule = {
  id: 'editor-system',
  severity: 'warning',
  check: ({ nodeDefs }) =>
    withSystemEditor(nodeDefs).map((status) => ({
      ...atAttribute(status, 'editor'),
      message: `${status.editor} is allowed only on parameters, so clients may not show the status ${status.id}.`,
    })),
};

import { isEditorUsed } from '../../editors/resolve-editor';
import { removeElements } from '../../edits/arrange-items';
import { linkDefsOf } from '../../profile/links';
import type { Rule } from '../findings/problem';
import { atAttribute, deleting } from '../findings/sites';
import { isReadable, misspelledValues } from '../findings/structure';

export const editorUnused: Rule = {
  id: 'editor-unused',
  severity: 'hint',
  *check(profile) {
    if (profile.nodeDefs.length === 0 || !isReadable(profile, 'nodedef', 'linkdef')) return;
    const inLinks = new Set(linkDefsOf(profile).flatMap(({ parameters }) => parameters.map(({ editor }) => editor)));
    const misspelled = misspelledValues(profile, 'editor');
    for (const editor of profile.editors) {
      if (isEditorUsed(profile, editor.id) || inLinks.has(editor.id) || misspelled.has(editor.id)) continue;
      yield {
        ...atAttribute(editor, 'id'),
        message: `Nothing uses the editor ${editor.id}, unless the plugin writes node definitions at run time.`,
        fixes: [deleting({ title: 'Remove it', change: () => removeElements(profile, [editor]) })],
      };
    }
  },
};

import { usersOf } from '../../editors/resolve-editor';
import { removeItem } from '../../edits/arrange-items';
import { linkDefsOf } from '../../profile/links';
import type { Rule } from '../problem';
import { atAttribute } from '../sites';
import { isReadable } from '../structure';

export const editorUnused: Rule = {
  id: 'editor-unused',
  severity: 'hint',
  *check(profile) {
    if (profile.nodeDefs.length === 0 || !isReadable(profile, 'nodedef', 'linkdef')) return;
    const inLinks = linkDefsOf(profile).flatMap(({ parameters }) => parameters.map(({ editor }) => editor));
    for (const editor of profile.editors) {
      if (usersOf(profile, editor.id).length > 0 || inLinks.includes(editor.id)) continue;
      yield {
        ...atAttribute(editor, 'id'),
        message: `Nothing uses the editor ${editor.id}, unless the plugin writes node definitions at run time.`,
        fixes: [{ title: 'Remove it', change: () => removeItem(profile, editor) }],
      };
    }
  },
};

import { resolveEditor } from '../../editors/resolve-editor';
import { byMarkup } from '../../profile/by-markup';
import { linkDefsOf, linksOf } from '../../profile/links';
import { removeSpan } from '../../xml/edit-elements';
import { attributeSpan } from '../../xml/tree';
import type { Rule } from '../findings/problem';
import { deleting } from '../findings/sites';
import { isReadable } from '../findings/structure';

const hasLinks = byMarkup((node) => linksOf(node).length > 0);

export const linkUndefined: Rule = {
  id: 'link-undefined',
  severity: 'warning',
  *check(profile) {
    if (!isReadable(profile, 'linkdef', 'editor')) return;
    const linkDefs = linkDefsOf(profile);
    for (const node of profile.nodeDefs.filter(hasLinks)) {
      for (const { id, element } of linksOf(node).filter((link) => !linkDefs.some((each) => each.id === link.id))) {
        yield {
          ...attributeSpan(element, 'linkdef'),
          file: node.file,
          item: node,
          field: 'links',
          message: `The link definition ${id} is not in this profile, so ${node.id} may not be able to join a scene by it.`,
          fixes: [deleting({ title: 'Remove the link', edits: () => [removeSpan(node.file.text, element)] })],
        };
      }
    }
    for (const { id, file, parameters } of linkDefs) {
      for (const { editor, element } of parameters.filter(
        (each) => resolveEditor(profile, each.editor).ranges.length === 0,
      )) {
        yield {
          ...attributeSpan(element, 'editor'),
          file,
          message: `Editor ${editor} is not defined, so users cannot set up the link ${id} in a scene.`,
        };
      }
    }
  },
};

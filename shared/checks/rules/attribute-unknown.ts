import { itemAt } from '../../profile/items';
import { replaceSpan } from '../../text/text-edit';
import { removeAttribute } from '../../xml/edit-attributes';
import type { Rule } from '../findings/problem';
import { departuresOf } from '../findings/structure';

/** Attributes that authors put on the wrong element. */
const ADVICE = new Map([
  ['cmd editor', 'A command takes a value through a <p> inside it.'],
  ['cmd nls', 'Its label comes from a CMD- key.'],
  ['st uom', 'The unit comes from its editor.'],
  ['st nls', 'Its label comes from an ST- key, and the names of its values from its editor.'],
  ['editor nls', 'It belongs on the <range>.'],
]);

export const attributeUnknown: Rule = {
  id: 'attribute-unknown',
  severity: 'warning',
  *check(profile) {
    for (const xml of profile.xmlFiles) {
      const { file } = xml;
      for (const { element, attribute, meant } of departuresOf(xml).attributes) {
        const span = { start: attribute.start, end: attribute.start + attribute.name.length };
        const advice = meant ? `Did you mean ${meant}?` : ADVICE.get(`${element.name.toLowerCase()} ${attribute.name}`);
        yield {
          ...span,
          file,
          item: itemAt(profile, file.path, element.start),
          message:
            `<${element.name}> has no attribute ${attribute.name}, so “${attribute.value}” has no effect. ${advice ?? ''}`.trim(),
          fixes: [
            meant !== undefined && { title: `Write ${meant}`, edits: () => [replaceSpan(span, meant)] },
            { title: 'Remove it', edits: () => [removeAttribute(file.text, attribute)] },
          ],
        };
      }
    }
  },
};

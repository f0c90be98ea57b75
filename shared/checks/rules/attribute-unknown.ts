import type { ProfileFile } from '../../files/profile-file';
import { itemAt } from '../../profile/items';
import { insertAt, replaceSpan } from '../../text/text-edit';
import { removeAttribute } from '../../xml/edit-attributes';
import { suitsAttribute } from '../findings/attribute-names';
import { isElement, misplacedFinding } from '../findings/misplaced-values';
import type { Fix, Rule } from '../findings/problem';
import { deleting } from '../findings/sites';
import { departuresOf, type UnknownAttribute } from '../findings/structure';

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
      const { attributes, misplaced } = departuresOf(xml);
      for (const group of misplaced.filter(({ values }) => !isElement(values[0]!.source)))
        yield { ...misplacedFinding(file, group), item: itemAt(profile, file.path, group.parent.start) };
      for (const unknown of attributes) {
        const { element, attribute, meant } = unknown;
        const item = itemAt(profile, file.path, element.start);
        const advice = meant ? `Did you mean ${meant}?` : ADVICE.get(`${element.name.toLowerCase()} ${attribute.name}`);
        yield {
          start: attribute.start,
          end: attribute.start + attribute.name.length,
          file,
          item,
          message:
            `<${element.name}> has no attribute ${attribute.name}, so “${attribute.value}” has no effect. ${advice ?? ''}`.trim(),
          fixes: [
            respelling(unknown),
            meant === undefined && asComment(file, unknown),
            deleting({ title: 'Remove it', edits: () => [removeAttribute(file.text, attribute)] }),
          ],
        };
      }
    }
  },
};

const sortedLetters = (name: string): string => [...name.toLowerCase()].sort().join('');

/** `NLS` and `setp` leave no doubt. `hidden` and `stop` are words of their own, so the author decides. */
function respelling({ attribute: { start, name, value }, meant }: UnknownAttribute): Fix | undefined {
  if (meant === undefined) return undefined;
  const isShortened = name.length === meant.length - 1 && suitsAttribute(meant, value);
  return {
    title: `Write ${meant}`,
    needsJudgement: sortedLetters(name) !== sortedLetters(meant) && !isShortened,
    uncovers: true,
    edits: () => [replaceSpan({ start, end: start + name.length }, meant)],
  };
}

function asComment({ text }: ProfileFile, { element, attribute }: UnknownAttribute): Fix | undefined {
  const written = text.slice(attribute.start, attribute.end);
  if (attribute.value === '' || written.includes('--')) return undefined;
  return {
    title: 'Make it a comment',
    needsJudgement: true,
    edits: () => [removeAttribute(text, attribute), insertAt(element.contentStart, ` <!-- ${written} -->`)],
  };
}

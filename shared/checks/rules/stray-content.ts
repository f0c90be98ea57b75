import { INLINE_EDITORS } from '../../catalog/schema';
import type { ProfileFile } from '../../files/profile-file';
import { nearMiss } from '../../text/near-miss';
import { replaceSpan, type Span } from '../../text/text-edit';
import { listOf } from '../../text/words';
import { removeSpan } from '../../xml/edit-elements';
import { nameSpan } from '../../xml/tree';
import type { Finding, Rule } from '../findings/problem';
import { departuresOf, type UnknownElement } from '../findings/structure';

const SHOWN_LENGTH = 30;

export const strayContent: Rule = {
  id: 'stray-content',
  severity: 'warning',
  check: ({ xmlFiles }) =>
    xmlFiles.flatMap((xml) => {
      const { elements } = departuresOf(xml);
      // Both lists are in the order of the file.
      let next = 0;
      const isOutside = ({ start }: Span): boolean => {
        while ((elements[next]?.element.end ?? Infinity) <= start) next++;
        return (elements[next]?.element.start ?? Infinity) > start;
      };
      return [
        ...xml.document.texts.filter(isOutside).map((span) => looseText(xml.file, span)),
        ...elements.map((unknown) => misplacedElement(xml.file, unknown)),
      ];
    }),
};

function looseText(file: ProfileFile, span: Span): Finding {
  const text = file.text.slice(span.start, span.end);
  const shown = text.replace(/\s+/g, ' ').slice(0, SHOWN_LENGTH) + (text.length > SHOWN_LENGTH ? '…' : '');
  const words = text.replace(/-{2,}>?/g, ' ').trim();
  return {
    ...span,
    file,
    message: `The text “${shown}” stands among the elements, perhaps from a broken comment. A strict client may refuse the file.`,
    fixes: [
      /\w/.test(words) && { title: 'Make it a comment', edits: () => [replaceSpan(span, `<!-- ${words} -->`)] },
      { title: 'Remove it', edits: () => [removeSpan(file.text, span)] },
    ],
  };
}

function misplacedElement(file: ProfileFile, { element, within }: UnknownElement): Finding {
  const { name, contentEnd, end } = element;
  const allowed = within.children.filter((child) => child !== INLINE_EDITORS).map((child) => child.name);
  const meant = nearMiss(name, allowed);
  const endName = { start: contentEnd + 2, end: contentEnd + 2 + name.length };
  const advice =
    within === INLINE_EDITORS
      ? 'Editors belong in the editor folder.'
      : `It can hold ${listOf(allowed.map((each) => `<${each}>`)) || 'no element'}.`;
  return {
    ...nameSpan(element),
    file,
    message: `<${name}> does not belong in <${within.name}>, so users never get what it defines. ${advice}`,
    fixes: [
      meant !== undefined && {
        title: `Write <${meant}>`,
        needsJudgement: true,
        edits: () =>
          [nameSpan(element), ...(contentEnd < end ? [endName] : [])].map((span) => replaceSpan(span, meant)),
      },
      element.children.length + element.attributes.length === 0 && {
        title: 'Remove it',
        edits: () => [removeSpan(file.text, element)],
      },
    ],
  };
}

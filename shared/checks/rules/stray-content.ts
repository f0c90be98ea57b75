import { INLINE_EDITORS } from '../../catalog/schema';
import type { ProfileFile } from '../../files/profile-file';
import { itemAt } from '../../profile/items';
import type { Range } from '../../profile/model';
import { nearMiss } from '../../text/near-miss';
import { replaceSpan, type Span } from '../../text/text-edit';
import { listOf } from '../../text/words';
import { editAttributes } from '../../xml/edit-attributes';
import { removeSpan } from '../../xml/edit-elements';
import { nameSpan } from '../../xml/tree';
import { boundsInContent, isElement, misplacedFinding } from '../findings/misplaced-values';
import type { Finding, Fix, Rule } from '../findings/problem';
import { deleting } from '../findings/sites';
import { departuresOf, type UnknownElement } from '../findings/structure';

const SHOWN_LENGTH = 30;

export const strayContent: Rule = {
  id: 'stray-content',
  severity: 'warning',
  *check(profile) {
    for (const xml of profile.xmlFiles) {
      const { file } = xml;
      const { elements, misplaced } = departuresOf(xml);
      const reported = [
        ...elements.map(({ element }) => element),
        ...misplaced.flatMap(({ values }) => values.map(({ source }) => source)),
      ].sort((a, b) => a.start - b.start);
      // Both lists are in the order of the file.
      let next = 0;
      const isOutside = ({ start }: Span): boolean => {
        while ((reported[next]?.end ?? Infinity) <= start) next++;
        return (reported[next]?.start ?? Infinity) > start;
      };
      for (const span of xml.document.texts.filter(isOutside)) {
        const item = itemAt(profile, file.path, span.start);
        yield (item?.kind === 'range' && looseBounds(item, span)) || looseText(file, span);
      }
      for (const unknown of elements) yield misplacedElement(file, unknown);
      for (const group of misplaced.filter(({ values }) => isElement(values[0]!.source)))
        yield { ...misplacedFinding(file, group), item: itemAt(profile, file.path, group.parent.start) };
    }
  },
};

function looseBounds(range: Range, span: Span): Finding | undefined {
  const bounds = boundsInContent(range);
  if (!bounds) return undefined;
  const { file, element } = range;
  const example = Object.entries(bounds).map(([name, value]) => `${name}="${value}"`);
  const emptied = replaceSpan({ start: element.contentStart - 1, end: element.end }, ' />');
  return {
    ...span,
    file,
    item: range,
    message: `The text “${file.text.slice(span.start, span.end)}” has no effect here. It belongs in the <range> tag, as ${example.join(' ')}.`,
    fixes: [
      {
        title: 'Move it into the <range> tag',
        uncovers: true,
        edits: () => [...editAttributes(file.text, element, bounds), emptied],
      },
    ],
  };
}

function looseText(file: ProfileFile, span: Span): Finding {
  const text = file.text.slice(span.start, span.end);
  const shown = text.replace(/\s+/g, ' ').slice(0, SHOWN_LENGTH) + (text.length > SHOWN_LENGTH ? '…' : '');
  const words = text.replace(/-{2,}>?/g, ' ').trim();
  const hasWords = /[\p{L}\p{N}]/u.test(words);
  // A `>` or `-->` is left over from markup. Other signs may mean something, as `//` ahead of an element does.
  const isLeftover = /^-*\/?>+$/.test(text.trim());
  const removal: Fix = {
    title: hasWords ? 'Remove it' : `Remove “${shown}”`,
    edits: () => [removeSpan(file.text, span)],
  };
  return {
    ...span,
    file,
    message: `The text “${shown}” stands among the elements, perhaps from a broken comment. A strict client may refuse the file.`,
    fixes: [
      hasWords && { title: 'Make it a comment', edits: () => [replaceSpan(span, `<!-- ${words} -->`)] },
      isLeftover ? removal : deleting(removal),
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
        uncovers: true,
        edits: () =>
          [nameSpan(element), ...(contentEnd < end ? [endName] : [])].map((span) => replaceSpan(span, meant)),
      },
      element.children.length + element.attributes.length === 0 &&
        deleting({ title: 'Remove it', edits: () => [removeSpan(file.text, element)] }),
    ],
  };
}

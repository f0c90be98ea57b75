import { insertAt, replaceSpan, type TextEdit } from '../text/text-edit';
import { escapeAttribute } from './references';
import { findAttribute, nameSpan, valueSpan, type XmlAttribute, type XmlElement } from './tree';
import { quoteNear, writeAttribute } from './write-xml';

/** New values by attribute name. Undefined removes the attribute. */
export type AttributeChanges = Readonly<Record<string, string | undefined>>;

export function editAttributes(text: string, element: XmlElement, changes: AttributeChanges): TextEdit[] {
  return Object.entries(changes).flatMap(([name, value]) => {
    const attribute = findAttribute(element, name);
    if (value === attribute?.value) return [];
    if (value === undefined) return removeAttribute(text, attribute!);
    if (attribute) return replaceSpan(valueSpan(attribute), escapeAttribute(value, text[attribute.end - 1]!));
    const offset = (element.attributes.at(-1) ?? nameSpan(element)).end;
    return insertAt(offset, ` ${writeAttribute(name, value, quoteNear(text, element))}`);
  });
}

export function removeAttribute(text: string, attribute: XmlAttribute): TextEdit {
  let { start } = attribute;
  while (/\s/.test(text[start - 1]!)) start--;
  return { start, end: attribute.end, text: '' };
}

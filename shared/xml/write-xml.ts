import { indentAt, lineBreakNear } from '../text/lines';
import { escapeAttribute } from './references';
import type { XmlElement } from './tree';

/** An element to be written. Attributes that are undefined are left out. */
export interface NewElement {
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly children?: readonly NewElement[];
}

export interface XmlStyle {
  readonly quote: string;
  readonly indentStep: string;
  readonly lineBreak: string;
  /** `/>` with or without a space ahead. */
  readonly emptyTagEnd: string;
}

const DEFAULT_STYLE: XmlStyle = { quote: '"', indentStep: '  ', lineBreak: '\n', emptyTagEnd: ' />' };

/** The habits of the text around `element`: those of the element itself first, then of ever wider circles. */
export function styleNear(text: string, element: XmlElement): XmlStyle {
  const empty = nearest(element, (candidate) => candidate.contentStart === candidate.end);
  const indented = nearest(element, (candidate) => indentBeyondParent(text, candidate) !== '');
  return {
    quote: quoteNear(text, element),
    indentStep: indented ? indentBeyondParent(text, indented) : DEFAULT_STYLE.indentStep,
    lineBreak: lineBreakNear(text, element.start),
    emptyTagEnd: empty && text[empty.end - 3] !== ' ' ? '/>' : DEFAULT_STYLE.emptyTagEnd,
  };
}

export function quoteNear(text: string, element: XmlElement): string {
  const quoted = nearest(element, (candidate) => candidate.attributes.length > 0);
  return quoted ? text[quoted.attributes[0]!.end - 1]! : DEFAULT_STYLE.quote;
}

/** The first line is not indented, as it continues wherever the caller puts it. */
export function writeElement(element: NewElement, style = DEFAULT_STYLE, indent = ''): string {
  const attributes = Object.entries(element.attributes ?? {})
    .map(([name, value]) => (value === undefined ? '' : ` ${writeAttribute(name, value, style.quote)}`))
    .join('');
  if (!element.children?.length) return `<${element.name}${attributes}${style.emptyTagEnd}`;

  const inner = indent + style.indentStep;
  const children = element.children.map((child) => style.lineBreak + inner + writeElement(child, style, inner));
  return `<${element.name}${attributes}>${children.join('')}${style.lineBreak}${indent}</${element.name}>`;
}

export function writeAttribute(name: string, value: string, quote: string): string {
  return `${name}=${quote}${escapeAttribute(value, quote)}${quote}`;
}

/** An existing element as one to be written elsewhere, with every attribute but without its comments. */
export function copyOf(element: XmlElement): NewElement {
  return {
    name: element.name,
    attributes: Object.fromEntries(element.attributes.map(({ name, value }) => [name, value])),
    children: element.children.map(copyOf),
  };
}

/** Changes an attribute wherever it stands in an element to be written. */
export function withAttribute(element: NewElement, name: string, change: (value: string) => string): NewElement {
  const value = element.attributes?.[name];
  return {
    name: element.name,
    attributes: value === undefined ? element.attributes : { ...element.attributes, [name]: change(value) },
    children: element.children?.map((child) => withAttribute(child, name, change)),
  };
}

function indentBeyondParent(text: string, element: XmlElement): string {
  if (!element.parent) return '';
  const [own, outer] = [indentAt(text, element.start), indentAt(text, element.parent.start)];
  return own.startsWith(outer) ? own.slice(outer.length) : '';
}

function nearest(from: XmlElement, accepts: (element: XmlElement) => boolean): XmlElement | undefined {
  const search = (element: XmlElement): XmlElement | undefined => {
    if (accepts(element)) return element;
    for (const child of element.children) {
      const found = search(child);
      if (found) return found;
    }
    return undefined;
  };
  return search(from) ?? (from.parent && nearest(from.parent, accepts));
}

import type { Span } from '../text/text-edit';

/** Spans the name through the closing quote. */
export interface XmlAttribute extends Span {
  readonly name: string;
  /** With character references decoded. */
  readonly value: string;
  /** Just inside the opening quote. The value stops at `end - 1`. */
  readonly valueStart: number;
}

/** Spans the start tag through the end tag. */
export interface XmlElement extends Span {
  readonly name: string;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  readonly parent: XmlElement | undefined;
  /** Just after the start tag; equal to `end` in an empty-element tag. */
  readonly contentStart: number;
  /** Where the end tag starts; equal to `end` in an empty-element tag. */
  readonly contentEnd: number;
}

export interface XmlFault extends Span {
  readonly message: string;
}

/** A well-formed document has a root; a malformed one has its first fault instead. */
export interface XmlDocument {
  readonly root?: XmlElement;
  readonly fault?: XmlFault;
  readonly comments: readonly Span[];
  /** Text between elements that is not white space. */
  readonly texts: readonly Span[];
}

export function findAttribute({ attributes }: XmlElement, name: string): XmlAttribute | undefined {
  // Counted, because `for…of` makes an object at each step until the code is optimised, and a check ends before that.
  for (let index = 0; index < attributes.length; index++)
    if (attributes[index]!.name === name) return attributes[index];
  return undefined;
}

export const attributeValue = (element: XmlElement, name: string): string | undefined =>
  findAttribute(element, name)?.value;

export const valueSpan = (attribute: XmlAttribute): Span => ({ start: attribute.valueStart, end: attribute.end - 1 });

export const nameSpan = (element: XmlElement): Span => ({
  start: element.start + 1,
  end: element.start + 1 + element.name.length,
});

/** An attribute's value, or the whole attribute while that is empty, or the element's name where it is absent. */
export function attributeSpan(element: XmlElement, name: string): Span {
  const attribute = findAttribute(element, name);
  if (!attribute) return nameSpan(element);
  return attribute.value === '' ? { start: attribute.start, end: attribute.end } : valueSpan(attribute);
}

/** Element names match in any case, because controllers load both `nodeDef` and `nodedef`. */
export const isNamed = (element: XmlElement, lowerCaseName: string): boolean =>
  element.name === lowerCaseName ||
  (element.name.length === lowerCaseName.length && element.name.toLowerCase() === lowerCaseName);

/** The elements reached from `parent` by a path of lower-case names. */
export function elementsAt(parent: XmlElement, ...names: string[]): XmlElement[] {
  const found: XmlElement[] = [];
  const search = ({ children }: XmlElement, depth: number): void =>
    children.forEach((child) => {
      if (!isNamed(child, names[depth]!)) return;
      if (depth === names.length - 1) found.push(child);
      else search(child, depth + 1);
    });
  search(parent, 0);
  return found;
}

export function descendants(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  for (const child of element.children) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

import type { XmlAttribute, XmlElement } from './tree';

/** An element that was read once and now stands elsewhere. Its inside is moved only when someone looks at it. */
class MovedElement implements XmlElement {
  readonly name: string;
  readonly start: number;
  readonly contentStart: number;
  readonly contentEnd: number;
  readonly end: number;
  private movedAttributes?: readonly XmlAttribute[];
  private movedChildren?: readonly XmlElement[];

  constructor(
    readonly original: XmlElement,
    shift: number,
    readonly parent: XmlElement,
  ) {
    this.name = original.name;
    this.start = original.start + shift;
    this.contentStart = original.contentStart + shift;
    this.contentEnd = original.contentEnd + shift;
    this.end = original.end + shift;
  }

  get attributes(): readonly XmlAttribute[] {
    const shift = this.start - this.original.start;
    return (this.movedAttributes ??= this.original.attributes.map(({ name, value, start, valueStart, end }) => ({
      name,
      value,
      start: start + shift,
      valueStart: valueStart + shift,
      end: end + shift,
    })));
  }

  get children(): readonly XmlElement[] {
    const shift = this.start - this.original.start;
    return (this.movedChildren ??= this.original.children.map((child) => new MovedElement(child, shift, this)));
  }
}

/** The element as it was read. It stays the same object until its own text is edited, but its offsets mean nothing. */
export const originalOf = (element: XmlElement): XmlElement =>
  element instanceof MovedElement ? element.original : element;

export function moveElement(element: XmlElement, shift: number, parent: XmlElement): XmlElement {
  const original = originalOf(element);
  return new MovedElement(original, element.start - original.start + shift, parent);
}

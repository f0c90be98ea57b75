import { memoize } from '../../basics/collections';
import { childSchema, schemaAt, type ElementSchema } from '../../catalog/schema';
import type { Profile, XmlFile } from '../../profile/model';
import { nearMiss, oneLetterFrom } from '../../text/near-miss';
import { originalOf } from '../../xml/moved-element';
import { findAttribute, type XmlAttribute, type XmlElement } from '../../xml/tree';

export interface UnknownAttribute {
  readonly element: XmlElement;
  readonly attribute: XmlAttribute;
  /** The absent attribute that it probably misspells. */
  readonly meant: string | undefined;
}

export interface UnknownElement {
  readonly element: XmlElement;
  /** The schema of its parent. */
  readonly within: ElementSchema;
}

interface Departures {
  readonly attributes: UnknownAttribute[];
  readonly elements: UnknownElement[];
  readonly byElement: Map<XmlElement, string[]>;
}

/** Those that keep to the schema need no second look until they are edited. */
const soundDefinitions = new WeakSet<XmlElement>();

/** Where a file departs from the schema. The inside of an unknown element is not looked at. */
export const departuresOf: (xml: XmlFile) => Departures = memoize(({ kind, document: { root } }: XmlFile) => {
  const found: Departures = { attributes: [], elements: [], byElement: new Map() };
  const visit = (element: XmlElement, schema: ElementSchema): void => {
    for (const attribute of element.attributes) {
      if (schema.attributes.has(attribute.name) || /^xml|:/.test(attribute.name)) continue;
      const free = [...schema.attributes.keys()].filter(
        (name) => !findAttribute(element, name) && !found.byElement.get(element)?.includes(name),
      );
      const meant = nearMiss(attribute.name, schema.attributes.keys()) ?? oneLetterFrom(attribute.name, free);
      const isFree = meant !== undefined && free.includes(meant);
      found.attributes.push({ element, attribute, meant: isFree ? meant : undefined });
      if (isFree) found.byElement.set(element, [...(found.byElement.get(element) ?? []), meant]);
    }
    for (const child of element.children) {
      const inner = childSchema(schema, child.name);
      if (!inner) found.elements.push({ element: child, within: schema });
      else if (element !== root) visit(child, inner);
      else if (!soundDefinitions.has(originalOf(child))) {
        const before = found.attributes.length + found.elements.length;
        visit(child, inner);
        if (found.attributes.length + found.elements.length === before) soundDefinitions.add(originalOf(child));
      }
    }
  };
  if (root) visit(root, schemaAt(kind, [root.name])!);
  return found;
});

/** True when an element lacks an attribute only because it is misspelled, which is then the one thing to report. */
export function isMisspelled(profile: Profile, element: XmlElement, ...names: string[]): boolean {
  return profile.xmlFiles.some((xml) =>
    departuresOf(xml)
      .byElement.get(element)
      ?.some((meant) => names.includes(meant)),
  );
}

/** The values given to an attribute under a misspelled name, or on an element that does not take it. */
export const misspelledValues = ({ xmlFiles }: Profile, name: string): Set<string> =>
  new Set(
    xmlFiles
      .flatMap((xml) => departuresOf(xml).attributes)
      .filter(({ attribute, meant }) => (meant ?? attribute.name.toLowerCase()) === name)
      .map(({ attribute }) => attribute.value),
  );

/** True when every file of these kinds parses, so that what is not found in them really is absent. */
export const isReadable = (profile: Profile, ...kinds: XmlFile['kind'][]): boolean =>
  !profile.xmlFiles.some(({ kind, document }) => document.fault && kinds.includes(kind));

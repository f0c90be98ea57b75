import { addTo, memoize } from '../../basics/collections';
import { childSchema, schemaAt, type ElementSchema } from '../../catalog/schema';
import type { Profile, XmlFile } from '../../profile/model';
import { nearMiss, oneLetterFrom } from '../../text/near-miss';
import { originalOf } from '../../xml/moved-element';
import { findAttribute, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { attributeNamed } from './attribute-names';
import { findMisplacedValues, type MisplacedValues } from './misplaced-values';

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
  readonly misplaced: MisplacedValues[];
  /** The attributes that an element lacks only because they are misspelled or misplaced. */
  readonly byElement: Map<XmlElement, string[]>;
}

/** Those that keep to the schema need no second look until they are edited. */
const soundDefinitions = new WeakSet<XmlElement>();

/** Where a file departs from the schema. The inside of an unknown element is not looked at. */
export const departuresOf: (xml: XmlFile) => Departures = memoize(({ kind, file, document: { root } }: XmlFile) => {
  const found: Departures = { attributes: [], elements: [], misplaced: [], byElement: new Map() };
  const count = (): number => found.attributes.length + found.elements.length + found.misplaced.length;

  /** Notes the misplaced values in an element, and returns the attributes and children that hold them. */
  const noteMisplaced = (element: XmlElement, schema: ElementSchema): readonly object[] => {
    const unknown = [
      ...element.attributes.filter((attribute) => !isKnown(schema, attribute)),
      ...element.children.filter((child) => !childSchema(schema, child.name)),
    ];
    const misplaced = unknown.length > 0 && findMisplacedValues(file.text, element, schema, unknown);
    if (!misplaced) return [];
    found.misplaced.push(misplaced);
    for (const { name } of misplaced.values) addTo(found.byElement, misplaced.target ?? element, name);
    return misplaced.values.map(({ source }) => source);
  };

  const visit = (element: XmlElement, schema: ElementSchema): void => {
    const misplaced = noteMisplaced(element, schema);
    for (const attribute of element.attributes) {
      if (isKnown(schema, attribute) || misplaced.includes(attribute)) continue;
      const free = [...schema.attributes.keys()].filter(
        (name) => !findAttribute(element, name) && !found.byElement.get(element)?.includes(name),
      );
      const meant =
        attributeNamed(schema, attribute.name) ??
        nearMiss(attribute.name, schema.attributes.keys()) ??
        oneLetterFrom(attribute.name, free);
      const isFree = meant !== undefined && free.includes(meant);
      found.attributes.push({ element, attribute, meant: isFree ? meant : undefined });
      if (isFree) addTo(found.byElement, element, meant);
    }
    for (const child of element.children) {
      if (misplaced.includes(child)) continue;
      const inner = childSchema(schema, child.name);
      if (!inner) found.elements.push({ element: child, within: schema });
      else if (element !== root) visit(child, inner);
      else if (!soundDefinitions.has(originalOf(child))) {
        const before = count();
        visit(child, inner);
        if (count() === before) soundDefinitions.add(originalOf(child));
      }
    }
  };
  if (root) visit(root, schemaAt(kind, [root.name])!);
  return found;
});

const isKnown = (schema: ElementSchema, { name }: XmlAttribute): boolean =>
  schema.attributes.has(name) || /^xml|:/.test(name);

/** True when an element lacks an attribute only because it is misspelled or misplaced: the one thing to report. */
export function isMisspelled(profile: Profile, element: XmlElement, ...names: string[]): boolean {
  return profile.xmlFiles.some((xml) =>
    departuresOf(xml)
      .byElement.get(element)
      ?.some((meant) => names.includes(meant)),
  );
}

/** The values given to an attribute under a misspelled name, or on an element that does not take it. */
export function misspelledValues({ xmlFiles }: Profile, name: string): Set<string> {
  const values = new Set<string>();
  for (const { attributes, misplaced } of xmlFiles.map(departuresOf)) {
    for (const { attribute, meant } of attributes)
      if ((meant ?? attribute.name.toLowerCase()) === name) values.add(attribute.value);
    for (const each of misplaced.flatMap((group) => group.values)) if (each.name === name) values.add(each.value);
  }
  return values;
}

/** True when every file of these kinds parses, so that what is not found in them really is absent. */
export const isReadable = (profile: Profile, ...kinds: XmlFile['kind'][]): boolean =>
  !profile.xmlFiles.some(({ kind, document }) => document.fault && kinds.includes(kind));

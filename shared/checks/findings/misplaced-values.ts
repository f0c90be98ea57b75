// Values that belong in attributes but stand elsewhere, as in `<range uom="17"><min>0</min></range>` or
// `<editor id="T" min="0"><range uom="17"/></editor>`. They are one problem, and its fix moves them.

import { childSchema, type ElementSchema } from '../../catalog/schema';
import { isListRange } from '../../editors/range-values';
import type { ProfileFile } from '../../files/profile-file';
import type { Range } from '../../profile/model';
import { indentAt, lineBreakNear } from '../../text/lines';
import { applyTextEdits, replaceSpan, type TextEdit } from '../../text/text-edit';
import { listOf } from '../../text/words';
import { editAttributes, removeAttribute } from '../../xml/edit-attributes';
import { appendChild, removeSpan } from '../../xml/edit-elements';
import { parseXml } from '../../xml/parse-xml';
import { elementsAt, findAttribute, nameSpan, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { attributeNamed, suitsAttribute } from './attribute-names';
import type { Finding } from './problem';

interface MisplacedValue {
  /** The attribute that it belongs in. */
  readonly name: string;
  readonly value: string;
  readonly source: XmlElement | XmlAttribute;
}

export interface MisplacedValues {
  readonly parent: XmlElement;
  /** The element that they belong on. Absent for an editor that has no range yet. */
  readonly target: XmlElement | undefined;
  readonly values: readonly MisplacedValue[];
}

export const isElement = (source: XmlElement | XmlAttribute): source is XmlElement => 'children' in source;

/** The 5 of `<min>5</min>` or of `<min value="5"/>`. */
function valueOf(text: string, source: XmlElement | XmlAttribute): string | undefined {
  if (!isElement(source)) return source.value;
  const content = text.slice(source.contentStart, source.contentEnd).trim();
  const [attribute, ...others] = source.attributes;
  if (!attribute) return /^[^<&]+$/.test(content) ? content : undefined;
  return content === '' && others.length === 0 && /^val(ue)?$/i.test(attribute.name) ? attribute.value : undefined;
}

/** `unknown` are the attributes and children of `parent` that its schema lacks. */
export function findMisplacedValues(
  text: string,
  parent: XmlElement,
  schema: ElementSchema,
  unknown: readonly (XmlElement | XmlAttribute)[],
): MisplacedValues | undefined {
  const rangeSchema = childSchema(schema, 'range');
  const [target, ...otherRanges] = rangeSchema ? elementsAt(parent, 'range') : [parent];
  if (otherRanges.length > 0) return undefined;
  const values: MisplacedValue[] = [];
  for (const source of rangeSchema ? unknown : unknown.filter(isElement)) {
    const name = attributeNamed(rangeSchema ?? schema, source.name);
    const value = valueOf(text, source);
    if (name === undefined || value === undefined || (rangeSchema && name === 'id')) continue;
    const isTaken = (target && findAttribute(target, name)) || values.some((other) => other.name === name);
    if (!isTaken) values.push({ name, value, source });
  }
  return values.length > 0 ? { parent, target, values } : undefined;
}

/** The attributes that the text in `<range uom="51">0-150</range>` stands for. */
export function boundsInContent({ file, element, spec }: Range): Record<string, string> | undefined {
  if ((spec.subset ?? spec.min ?? spec.max) !== undefined) return undefined;
  const content = file.text.slice(element.contentStart, element.contentEnd).trim();
  if (isListRange(spec)) return /^\d+([-,]\d+)+$/.test(content) ? { subset: content } : undefined;
  const [, min, max] = /^(-?\d+(?:\.\d+)?)\s*(?:-|–|\.\.|to)\s*(-?\d+(?:\.\d+)?)$/.exec(content) ?? [];
  return min && max && Number(min) < Number(max) ? { min, max } : undefined;
}

export function misplacedFinding(file: ProfileFile, misplaced: MisplacedValues): Finding {
  const { parent, target, values } = misplaced;
  const { source } = values[0]!;
  const isOne = values.length === 1;
  const names = listOf(
    values.map(({ source: each }) => (isElement(each) ? `<${each.name}>` : each.name)),
    values.length,
  );
  const example = values.map(({ name, value }) => `${name}="${value}"`).join(' ');
  const place = target === parent ? parent.name : 'range';
  return {
    ...(isElement(source) ? nameSpan(source) : { start: source.start, end: source.start + source.name.length }),
    file,
    message: `${names} ${isOne ? 'has' : 'have'} no effect here. ${isOne ? 'It belongs' : 'They belong'} in the <${place}> tag, as ${example}.`,
    fixes: [
      {
        title: isOne ? `Move it into the <${place}> tag` : `Move them into the <${place}> tag`,
        needsJudgement: !values.every(({ name, value }) => suitsAttribute(name, value)),
        uncovers: true,
        edits: () => moveValues(file.text, misplaced),
      },
    ],
  };
}

function moveValues(text: string, { parent, target, values }: MisplacedValues): TextEdit[] {
  const attributes = Object.fromEntries(values.map(({ name, value }) => [name, value]));
  const removals = values.map(({ source }) =>
    isElement(source) ? removeSpan(text, source) : removeAttribute(text, source),
  );
  const additions = target ? editAttributes(text, target, attributes) : [];
  const withinParent = [...removals, ...additions].map(({ start, end, text: written }) => ({
    start: start - parent.start,
    end: end - parent.start,
    text: written,
  }));
  let markup = applyTextEdits(text.slice(parent.start, parent.end), withinParent);
  if (target === parent) markup = markup.replace(/^([^>]*)>\s*<\/[^>]*>$/, '$1 />');
  if (!target) {
    // With its line's indent ahead of it, the new range is indented to match.
    const indent = indentAt(text, parent.start);
    const indented = indent + markup;
    const range = appendChild(indented, parseXml(indented).root!, { name: 'range', attributes });
    const lineBreak = lineBreakNear(text, parent.start);
    markup = applyTextEdits(indented, [{ ...range, text: range.text.replace(/\r?\n/g, lineBreak) }]).slice(
      indent.length,
    );
  }
  return [replaceSpan(parent, markup)];
}

// Finds what an edit has deleted of the author's own writing. A file is taken apart into values: attributes, texts,
// comments and NLS entries. A value that is gone counts as deleted, unless its words have moved elsewhere
// (`<min>0</min>` to `min="0"`) or a new value has taken its place (`editor="FLOWRATE"` to `editor="FLOW_RATE"`).

import { unique } from '../../basics/collections';
import { changedPaths } from '../../edits/history';
import { syntaxOf } from '../../files/plugin-file';
import { findFile } from '../../files/positions';
import type { ProfileFile } from '../../files/profile-file';
import { readNlsTable } from '../../nls/nls-table';
import type { Profile } from '../../profile/model';
import { lineEdits } from '../../text/merge-texts';
import { differenceOf, type Span } from '../../text/text-edit';
import { attributeValue, type XmlDocument, type XmlElement } from '../../xml/tree';

interface Value {
  /** Where it stands, in terms that survive an edit elsewhere. Two copies of a value have one slot. */
  readonly slot: string;
  /** The attribute's name or the key, which are syntax. */
  readonly name: string;
  readonly text: string;
  /** As the author would know it. */
  readonly shown: string;
  /** The elements around it, outermost first. */
  readonly within: readonly Element[];
}

interface Element {
  readonly path: string;
  /** That of the attribute that names it. */
  readonly slot: string;
  readonly shown: string;
}

/** The “to” of “0 to 120” is a sign, like the dash of “0-120”. */
const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/(?<=\d)\s*to\s*(?=-?\d)/g, ' ')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** What is gone, each as a short quotation. */
export function deletionsBetween(before: Profile, after: Profile): string[] {
  const deleted: string[] = [];
  const olds: Value[][] = [];
  const news: Value[][] = [];
  for (const path of changedPaths(before.files, after.files)) {
    const oldFile = findFile(before.files, path);
    const newFile = findFile(after.files, path);
    const oldValues = valuesIn(before, oldFile);
    const newValues = valuesIn(after, newFile);
    // Another encoding respells characters, and deletes none.
    if (oldFile && newFile && oldFile.encoding.charset !== newFile.encoding.charset) continue;
    if (oldValues && newValues) {
      olds.push(oldValues);
      news.push(newValues);
    } else deleted.push(...deletedPassages(oldFile?.text ?? '', newFile?.text ?? ''));
  }
  return unique([...deleted, ...deletedValues(olds.flat(), news.flat())].map(shorten));
}

function deletedValues(before: readonly Value[], after: readonly Value[]): string[] {
  const identityOf = ({ slot, name, text }: Value): string => `${slot}\n${name}\n${text}`;
  const kept = new Set(after.map(identityOf));
  const known = new Set(before.map(identityOf));
  const written = after.filter((value) => !known.has(identityOf(value)));
  const writtenWords = new Set(written.flatMap(({ name, text }) => wordsOf(`${name} ${text}`)));
  const successors = new Map(written.map((value) => [value.slot, value]));
  const elements = new Set(after.flatMap(({ within }) => within.map(({ path }) => path)));
  const isGone = ({ path, slot }: Element): boolean => !elements.has(path) && !successors.has(slot);

  return before.flatMap((value) => {
    if (kept.has(identityOf(value)) || (value.name === EMPTY_ELEMENT && elements.has(value.within.at(-1)!.path)))
      return [];
    const lost = wordsOf(value.text).filter((word) => !writtenWords.has(word));
    if (lost.length === 0 || isDefault(value)) return [];
    const successor = successors.get(value.slot);
    if (!successor) return (value.within.find(isGone) ?? value).shown;
    return value.within.length === 0 ? wordsCutOut(value.text, successor.text) : [];
  });
}

const isDefault = ({ name, text }: Value): boolean =>
  (name === 'prec' && text === '0') || (name === 'step' && text === '1');

/** Undefined for code and for malformed XML, which are compared as plain text. */
function valuesIn(profile: Profile, file: ProfileFile | undefined): Value[] | undefined {
  if (!file) return [];
  if (syntaxOf(file.path) === 'nls') return nlsValues(profile, file);
  const document = profile.xmlFiles.find((xml) => xml.file === file)?.document;
  return document?.root && xmlValues(file, document, document.root);
}

function nlsValues({ tables }: Profile, file: ProfileFile): Value[] {
  const { path, text } = file;
  const { entries, malformed } = tables.find((table) => table.file === file) ?? readNlsTable(file);
  const others = [...(text.match(/^[ \t]*#.*/gm) ?? []), ...malformed.map(({ start, end }) => text.slice(start, end))];
  return [
    ...entries.map(({ key, value, start, end }) => ({
      slot: `${path} ${key}`,
      name: key,
      text: value,
      shown: text.slice(start, end),
      within: [],
    })),
    ...others.map((line) => remark(path, line)),
  ];
}

/** A comment or loose text. Nothing can take its place. */
const remark = (path: string, text: string): Value => ({
  slot: `${path} ${text}`,
  name: '',
  text,
  shown: text,
  within: [],
});

const EMPTY_ELEMENT = '<>';
/** The attributes that tell an element from its siblings. */
const NAMING = ['id', 'uom', 'linkdef'];
/** Three ways to say which values a range has, so one can take another's place. */
const LIMITS = ['min', 'max', 'subset'];

function xmlValues({ path, text }: ProfileFile, { comments, texts }: XmlDocument, root: XmlElement): Value[] {
  const values = [...comments, ...texts].map(({ start, end }: Span) => remark(path, text.slice(start, end)));
  const visit = (element: XmlElement, outer: readonly Element[]): void => {
    const outerPath = outer.at(-1)?.path ?? '';
    const naming = NAMING.find((name) => attributeValue(element, name) !== undefined);
    const shown = naming ? `<${element.name} ${naming}="${attributeValue(element, naming)}">` : `<${element.name}>`;
    const own = { path: outerPath + shown, slot: `${outerPath} ${element.name} ${naming}`, shown };
    const within = [...outer, own];
    for (const { name, value, start, end } of element.attributes) {
      const slot = name === naming ? own.slot : `${own.path} ${LIMITS.includes(name) ? 'limits' : name}`;
      values.push({ slot, name, text: value, shown: text.slice(start, end), within });
    }
    if (element.attributes.length === 0 && text.slice(element.contentStart, element.contentEnd).trim() === '')
      values.push({ slot: `${outerPath} empty`, name: EMPTY_ELEMENT, text: element.name, shown, within });
    for (const child of element.children) visit(child, within);
  };
  visit(root, []);
  return values;
}

const deletedPassages = (before: string, after: string): string[] =>
  lineEdits(before, after).flatMap(({ start, end, text }) => wordsCutOut(before.slice(start, end), text));

/** The passage that a text has lost, if it has lost words and gained none. */
function wordsCutOut(before: string, after: string): string[] {
  const oldWords = wordsOf(before);
  const newWords = wordsOf(after);
  if (newWords.length >= oldWords.length || newWords.some((word) => !oldWords.includes(word))) return [];
  const { start, end } = differenceOf(before, after);
  return [before.slice(start, end)];
}

const SHOWN_LENGTH = 60;

function shorten(quotation: string): string {
  const line = quotation.replace(/\s+/g, ' ').trim();
  return line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}…` : line;
}

// Every edit is a function from a profile to a new one. It finds its items again by address, so it can be given
// items from an earlier profile of the same shape, and edits can be chained.

import { groupBy } from '../basics/collections';
import { encodingAfterEdit } from '../files/declared-encoding';
import { findFile } from '../files/positions';
import { fileKind, PLAIN_UTF8, type FileKind, type ProfileFile } from '../files/profile-file';
import { editTable, type EntryChange } from '../nls/edit-table';
import { tableFor, type NlsTable } from '../nls/nls-table';
import { current } from '../profile/items';
import type { Item, Profile, XmlFile } from '../profile/model';
import { malformedFiles, readProfile } from '../profile/read-profile';
import { lineBreakNear } from '../text/lines';
import { applyTextEdits, type TextEdit } from '../text/text-edit';
import { editAttributes, type AttributeChanges } from '../xml/edit-attributes';

/** An edit that cannot be made. Its message tells the author why. */
export class Refusal extends Error {}

/** The work's result, or its refusal. Any other error is a fault, and is thrown on. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The result of an edit that makes or moves an item. */
export interface Placed {
  readonly profile: Profile;
  readonly address: string;
}

export function editFile(profile: Profile, file: ProfileFile, edits: readonly TextEdit[]): Profile {
  if (edits.length === 0) return profile;
  if (!profile.files.includes(file)) throw new Error(`The edits are for another version of ${file.path}`);
  return setText(profile, file.path, applyTextEdits(file.text, edits));
}

/** Creates the file if the profile lacks it. If the text declares another encoding, the file takes that. */
export function setText(profile: Profile, path: string, text: string): Profile {
  const old = findFile(profile.files, path);
  if (old?.text === text) return profile;
  const file = { path, text, encoding: encodingAfterEdit(old ?? { path, text: '', encoding: PLAIN_UTF8 }, text) };
  return readProfile([...profile.files.filter((other) => other !== old), file], profile);
}

export function setAttributes(profile: Profile, item: Item, changes: AttributeChanges): Profile {
  const { file, element } = current(profile, item);
  return editFile(profile, file, editAttributes(file.text, element, changes));
}

type InFile = Pick<Item, 'file' | 'element'>;

/** Changes attributes on many items of `profile`, reading each file again only once. */
export function setAttributesOfEach(
  profile: Profile,
  changes: readonly (readonly [InFile, AttributeChanges])[],
): Profile {
  return [...groupBy(changes, ([{ file }]) => file)].reduce((edited, [file, inFile]) => {
    const edits = inFile.flatMap(([{ element }, each]) => editAttributes(file.text, element, each));
    return editFile(edited, file, edits);
  }, profile);
}

export const setAttributesOfAll = (profile: Profile, items: readonly InFile[], changes: AttributeChanges): Profile =>
  setAttributesOfEach(
    profile,
    items.map((item) => [item, changes]),
  );

export function changeEntries(profile: Profile, table: NlsTable, changes: readonly EntryChange[]): Profile {
  return editFile(profile, table.file, editTable(table, changes, usualLineBreak(profile)));
}

export function changeEveryTable(profile: Profile, changesFor: (table: NlsTable) => readonly EntryChange[]): Profile {
  return profile.tables.reduce((edited, table) => changeEntries(edited, table, changesFor(table)), profile);
}

function usualLineBreak(profile: Profile): string {
  return lineBreakNear(profile.files.find((file) => /[\r\n]/.test(file.text))?.text ?? '', 0);
}

/** Adds a file in the manner of the others: their line ends, and the folder's spelling if it exists. */
function addFile(profile: Profile, kind: FileKind, name: string, lines: readonly string[]): Profile {
  const folder = profile.files.find((file) => fileKind(file.path) === kind)?.path.split('/')[0] ?? kind;
  const text = lines.map((line) => line + usualLineBreak(profile)).join('');
  return setText(profile, kind === 'version' ? name : `${folder}/${name}`, text);
}

/** The profile with a table for the language, and that table. */
export function withTable(profile: Profile, language: string): [Profile, NlsTable] {
  const table = tableFor(profile.tables, language);
  if (table) return [profile, table];
  const keepsCapitals = profile.tables.some((other) => other.file.path.includes(other.language));
  return withTable(addFile(profile, 'nls', `${keepsCapitals ? language : language.toLowerCase()}.txt`, []), language);
}

const NEW_XML_FILES = {
  nodedef: { name: 'nodedefs.xml', root: 'nodeDefs' },
  editor: { name: 'editors.xml', root: 'editors' },
  linkdef: { name: 'linkdefs.xml', root: 'linkdefs' },
};

/** The profile with a file that new definitions of a kind can go into, and that file: the fullest one. */
export function withXmlFile(profile: Profile, kind: XmlFile['kind']): [Profile, XmlFile] {
  const ofKind = profile.xmlFiles.filter((xml) => xml.kind === kind);
  const [fullest] = ofKind
    .filter(({ document }) => document.root && document.root.name.toLowerCase() !== kind)
    .sort((a, b) => b.document.root!.children.length - a.document.root!.children.length);
  if (fullest) return [profile, fullest];

  const broken = ofKind.find((xml) => xml.document.fault);
  if (broken) throw new Refusal(`Repair ${broken.file.path} first: it is malformed.`);
  const { name, root } = NEW_XML_FILES[kind];
  let free = name;
  while (ofKind.some(({ file }) => file.path.toLowerCase().endsWith(`/${free}`))) free = `x${free}`;
  return withXmlFile(addFile(profile, kind, free, [`<${root}>`, `</${root}>`]), kind);
}

/** An edit that must reach every reference cannot run while a file that may hold one is unreadable. */
export function requireReadable(profile: Profile, consequence = 'references in it could not follow'): void {
  const [broken] = malformedFiles(profile);
  if (broken) throw new Refusal(`Repair ${broken.file.path} first: it is malformed, so ${consequence}.`);
}

export function setVersion(profile: Profile, version: string): Profile {
  const file = profile.files.find(({ path }) => fileKind(path) === 'version');
  if (!file) return version === '' ? profile : addFile(profile, 'version', 'version.txt', [version]);
  const start = file.text.trim() === '' ? 0 : file.text.search(/\S/);
  return editFile(profile, file, [{ start, end: start + file.text.trim().length, text: version }]);
}

import { memoize, sameItems } from '../basics/collections';
import { ownFiles, pluginFiles } from '../files/plugin-file';
import { findFile } from '../files/positions';
import { byPath, fileKind, type ProfileFile } from '../files/profile-file';
import { languageOf, readNlsTable, tableFor, type NlsTable } from '../nls/nls-table';
import { parseXml } from '../xml/parse-xml';
import { reparseXml } from '../xml/reparse-xml';
import type { LabelTemplate, Profile, XmlFile } from './model';
import { readEditors, readNodeDefs } from './read-items';

// Each file is read once however many profiles hold it, and of a changed file only the changed part.
const tables = new WeakMap<ProfileFile, NlsTable>();
function tableOf(file: ProfileFile, previous?: Profile): NlsTable {
  const table =
    tables.get(file) ??
    readNlsTable(
      file,
      previous?.tables.find((each) => each.file.path === file.path),
    );
  tables.set(file, table);
  return table;
}

/** A template stands in for its language's table only while the profile has none. */
function withStandIns(
  own: NlsTable[],
  files: readonly ProfileFile[],
  templates: readonly LabelTemplate[],
  previous?: Profile,
): NlsTable[] {
  return templates.reduce((all, { path, target }) => {
    const [file, language] = [findFile(files, path), languageOf(target)];
    if (!file || tableFor(all, language) || all.some((table) => table.file === file)) return all;
    const table = tableOf(file, previous);
    if (table.language !== language) tables.set(file, { ...table, language });
    return [...all, tables.get(file)!];
  }, own);
}

const readXmlFiles = new WeakMap<ProfileFile, XmlFile>();
/** For a malformed file, its last version that parsed: typing passes through many such. */
const lastSound = new WeakMap<XmlFile, XmlFile>();

function xmlFileOf(file: ProfileFile, previous?: Profile): XmlFile {
  const known = readXmlFiles.get(file);
  if (known) return known;
  const last = previous?.xmlFiles.find((each) => each.file.path === file.path && each.file.encoding === file.encoding);
  const earlier = last && (lastSound.get(last) ?? last);
  const document =
    (earlier && reparseXml(file.text, earlier.file.text, earlier.document)) ??
    parseXml(file.text, file.encoding.charset);
  const { root } = document;
  const kind = fileKind(file.path) as XmlFile['kind'];
  const xml = {
    file,
    kind,
    document,
    nodeDefs: root && kind === 'nodedef' ? readNodeDefs(file, root) : [],
    editors: root && kind === 'editor' ? readEditors(file, root) : [],
  };
  readXmlFiles.set(file, xml);
  if (!root && earlier?.document.root) lastSound.set(xml, earlier);
  return xml;
}

/** Lists that are the same as in `previous` keep their identity, and with it whatever was memoized on them. */
export function readProfile(
  given: readonly ProfileFile[],
  previous?: Profile,
  templates = previous?.templates,
): Profile {
  const [own, code] = [ownFiles(given).sort(byPath), pluginFiles(given)];
  if (!previous || !sameItems(code, pluginFiles(previous.files))) code.sort(byPath);
  const ofKind = (...kinds: string[]): ProfileFile[] => own.filter((file) => kinds.includes(fileKind(file.path) ?? ''));
  const keep = <T>(list: readonly T[], old?: readonly T[]): readonly T[] => (old && sameItems(list, old) ? old : list);
  const xmlFiles = ofKind('nodedef', 'editor', 'linkdef').map((file) => xmlFileOf(file, previous));
  const nodeDefs = xmlFiles.flatMap((xml) => xml.nodeDefs);
  const editors = xmlFiles.flatMap((xml) => xml.editors);
  const ownTables = ofKind('nls').map((file) => tableOf(file, previous));
  return {
    files: own.concat(code),
    xmlFiles: keep(xmlFiles, previous?.xmlFiles),
    nodeDefs: keep(nodeDefs, previous?.nodeDefs),
    editors: keep(editors, previous?.editors),
    tables: keep(withStandIns(ownTables, code, templates ?? [], previous), previous?.tables),
    version: ofKind('version')[0]?.text.trim(),
    templates,
  };
}

/** The profile as a controller would get it: without the plugin's code, and without labels from a template. */
export const ownProfile: (profile: Profile) => Profile = memoize((profile: Profile) =>
  pluginFiles(profile.files).length > 0 ? readProfile(ownFiles(profile.files), profile) : profile,
);

export const malformedFiles = (profile: Profile): XmlFile[] => profile.xmlFiles.filter((xml) => xml.document.fault);

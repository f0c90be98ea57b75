import { sameItems } from '../basics/collections';
import { byPath, fileKind, type ProfileFile } from '../files/profile-file';
import { readNlsTable, type NlsTable } from '../nls/nls-table';
import { parseXml } from '../xml/parse-xml';
import { reparseXml } from '../xml/reparse-xml';
import type { Profile, XmlFile } from './model';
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
export function readProfile(given: readonly ProfileFile[], previous?: Profile): Profile {
  const files = [...given].sort(byPath);
  const ofKind = (...kinds: string[]): ProfileFile[] =>
    files.filter((file) => kinds.includes(fileKind(file.path) ?? ''));
  const keep = <T>(list: readonly T[], old?: readonly T[]): readonly T[] => (old && sameItems(list, old) ? old : list);
  const xmlFiles = ofKind('nodedef', 'editor', 'linkdef').map((file) => xmlFileOf(file, previous));
  const nodeDefs = xmlFiles.flatMap((xml) => xml.nodeDefs);
  const editors = xmlFiles.flatMap((xml) => xml.editors);
  return {
    files,
    xmlFiles: keep(xmlFiles, previous?.xmlFiles),
    nodeDefs: keep(nodeDefs, previous?.nodeDefs),
    editors: keep(editors, previous?.editors),
    tables: keep(
      ofKind('nls').map((file) => tableOf(file, previous)),
      previous?.tables,
    ),
    version: ofKind('version')[0]?.text.trim(),
  };
}

export const malformedFiles = (profile: Profile): XmlFile[] => profile.xmlFiles.filter((xml) => xml.document.fault);

import { memoize, sameItems } from '../basics/collections';
import { byPath, fileKind, type ProfileFile } from '../files/profile-file';
import { readNlsTable, type NlsTable } from '../nls/nls-table';
import { parseXml } from '../xml/parse-xml';
import type { Profile, XmlFile } from './model';
import { readEditors, readNodeDefs } from './read-items';

// Each file is read once however many profiles hold it, so a keystroke costs one file.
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

const xmlFileOf = memoize((file: ProfileFile): XmlFile => {
  const kind = fileKind(file.path) as XmlFile['kind'];
  const document = parseXml(file.text, file.encoding.charset);
  const { root } = document;
  return {
    file,
    kind,
    document,
    nodeDefs: root && kind === 'nodedef' ? readNodeDefs(file, root) : [],
    editors: root && kind === 'editor' ? readEditors(file, root) : [],
  };
});

/** Lists that are the same as in `previous` keep their identity, and with it whatever was memoized on them. */
export function readProfile(given: readonly ProfileFile[], previous?: Profile): Profile {
  const files = [...given].sort(byPath);
  const ofKind = (...kinds: string[]): ProfileFile[] =>
    files.filter((file) => kinds.includes(fileKind(file.path) ?? ''));
  const keep = <T>(list: readonly T[], old?: readonly T[]): readonly T[] => (old && sameItems(list, old) ? old : list);
  const xmlFiles = ofKind('nodedef', 'editor', 'linkdef').map(xmlFileOf);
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

import JSZip from 'jszip';
import { PLAIN_UTF8, type ProfileFile } from '../../../shared/files/profile-file';

/** A small, sound profile. */
export const LAMP = {
  'editor/editors.xml': '<editors>\n  <editor id="LEVEL"><range uom="51" min="0" max="100"/></editor>\n</editors>\n',
  'nls/en_us.txt': 'ND-lamp-NAME = Lamp\r\nST-lamp-ST-NAME = Level\r\n',
  'nodedef/nodedefs.xml':
    '<nodeDefs>\n  <nodeDef id="lamp" nls="lamp"><sts><st id="ST" editor="LEVEL"/></sts></nodeDef>\n</nodeDefs>\n',
  'version.txt': '1.0.0',
};

export function asFiles(tree: Record<string, string>): ProfileFile[] {
  return Object.entries(tree).map(([path, text]) => ({ path, text, encoding: PLAIN_UTF8 }));
}

export function renamed<T>(tree: Record<string, T>, rename: (path: string) => string) {
  return Object.fromEntries(Object.entries(tree).map(([path, content]) => [rename(path), content]));
}

export function under<T>(prefix: string, tree: Record<string, T>) {
  return renamed(tree, (path) => prefix + path);
}

export function zipOf(tree: Record<string, string | Buffer>) {
  const zip = new JSZip();
  for (const [name, content] of Object.entries(tree)) zip.file(name, content, { createFolders: false });
  return zip.generateAsync({ type: 'nodebuffer' });
}

/** A zip's files in their order, one character a byte. */
export async function unzip(bytes: Buffer) {
  const files = Object.values((await JSZip.loadAsync(bytes)).files).filter(({ dir }) => !dir);
  return Object.fromEntries(
    await Promise.all(files.map(async (file) => [file.name, await file.async('binarystring')])),
  );
}

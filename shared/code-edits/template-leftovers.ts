import { isLabelTemplate, pluginFiles } from '../files/plugin-file';
import type { ProfileFile } from '../files/profile-file';
import { isLookedUp } from '../labels/key-users';
import { labelsIn, lookupKeys } from '../labels/labels';
import { readNlsTable } from '../nls/nls-table';
import { isSetAside } from '../plugin/entry-points';
import { nodeOf } from '../profile/items';
import type { Span } from '../text/text-edit';
import { parseXml } from '../xml/parse-xml';
import { attributeValue, descendants, isNamed } from '../xml/tree';
import type { CodeNote, KnownCode } from './code-change';
import type { Drift, ItemChange } from './drift';

const isOtherTemplate = (path: string): boolean => /\.(xml|template|tmpl|in)$/i.test(path);

const ID_ATTRIBUTES = {
  nodeDef: /<nodeDef\s[^<>]*?\bid\s*=\s*(["'])(.*?)\1/gi,
  status: /(?:<st\s[^<>]*?\bid|\binit)\s*=\s*(["'])(.*?)\1/gi,
  command: /<cmd\s[^<>]*?\bid\s*=\s*(["'])(.*?)\1/gi,
  parameter: /<p\s[^<>]*?\bid\s*=\s*(["'])(.*?)\1/gi,
};

/** The old ids in the files that the plugin makes its profile from. */
export function templateLeftovers({ files }: KnownCode, drift: Drift, changes: readonly ItemChange[]): CodeNote[] {
  const renames = changes.filter(({ old, item }) => old.id !== item.id);
  if (renames.length === 0) return [];
  const templates = pluginFiles(files).filter(
    ({ path }) => (isLabelTemplate(path) || isOtherTemplate(path)) && !isSetAside(path),
  );
  return templates.flatMap((file) => {
    const table = readNlsTable(file);
    return renames.flatMap((change) => {
      const keys = labelsIn(change.old).flatMap((label) => lookupKeys(label));
      const entries = table.entries.filter(
        ({ key }) => keys.includes(key) && key.includes(change.old.id) && !isLookedUp(drift.now.nodeDefs, key),
      );
      const reason = `This template still has ${change.old.id}.`;
      return [...entries, ...attributesIn(file, drift, change)].map(({ start, end }) => ({
        path: file.path,
        start,
        end,
        reason,
      }));
    });
  });
}

/** A template need not be well-formed, so the quoted id is looked for, outside the other node definitions. */
function attributesIn({ text }: ProfileFile, { base }: Drift, { old }: ItemChange): Span[] {
  const found = [...text.matchAll(ID_ATTRIBUTES[old.kind])].filter((match) => match[2] === old.id);
  if (old.id === '' || found.length === 0) return [];
  const { root } = parseXml(text);
  const others = (root ? [root, ...descendants(root)] : []).filter(
    (element) =>
      isNamed(element, 'nodedef') &&
      base.nodeDefs.some((node) => node !== nodeOf(old) && node.id === attributeValue(element, 'id')),
  );
  return found
    .map(({ 0: { length }, index }) => ({ start: index, end: index + length }))
    .filter(({ start }) => !others.some((element) => element.start <= start && start < element.end));
}

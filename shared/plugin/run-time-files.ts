import { unique } from '../basics/collections';
import { isLabelTemplate, isPluginPath } from '../files/plugin-file';
import { fileKind, type FileKind } from '../files/profile-file';
import type { LabelTemplate, Profile } from '../profile/model';
import { listOf } from '../text/words';
import type { PluginFacts } from './facts';

/** Whether the running plugin writes a profile file of this kind. */
export const writesKind = ({ writes }: PluginFacts, kind: FileKind): boolean =>
  writes.some(({ target }) => target === '' || target.toLowerCase().startsWith(`${kind}/`));

export const labelTemplates = ({ writes }: PluginFacts): LabelTemplate[] =>
  writes.flatMap(({ template: path, target }) => {
    if (path === undefined || !isLabelTemplate(path)) return [];
    const named = target.endsWith('/') ? target + path.slice(path.lastIndexOf('/') + 1) : target;
    return fileKind(named) === 'nls' ? { path, target: named } : [];
  });

/** What an export or upload lacks because only the running plugin makes it. */
export function describeUnwritten({ files, tables }: Profile, { writes }: PluginFacts): string | undefined {
  const isThere = (target: string): boolean => files.some(({ path }) => path.toLowerCase() === target.toLowerCase());
  const missing = unique(writes.map(({ target }) => target))
    .filter((target) => target !== '' && fileKind(target) !== 'version' && !isThere(target))
    .map((target) => (target.endsWith('/') ? `files in ${target}` : target));
  if (missing.length === 0) return undefined;
  const lacksLabels = tables.length > 0 && tables.every(({ file }) => isPluginPath(file.path));
  const effect = lacksLabels ? ` The labels in ${tables[0]!.file.path.slice('../'.length)} are left out too.` : '';
  return `Not included: ${listOf(missing)}, which the plugin writes while it runs.${effect}`;
}
